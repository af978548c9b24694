package org.inkwright.internal.kernels.block;

/** One sweep over a block. */
public interface Pass {
  /** Replaces what the block holds with its results. */
  void run(Block block);
}
