package org.inkwright.internal.kernels.block;

/** A pass that makes each pixel's one word, and can write that straight to memory instead. */
public interface StoringPass extends Pass {
  /** Writes four bytes for each pixel of a block that holds whole vectors. */
  void runInto(byte[] target, int offset, Block block);
}
