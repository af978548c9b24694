package org.inkwright.internal.kernels.vector;

/** A compiled stage: one sweep that replaces a block's planes with their results. */
interface Pass {
  void run(Block block);
}
