package org.inkwright.internal.kernels.vector;

import org.inkwright.internal.kernels.block.Block;

/** An instruction of a routine, ready to run over all the lanes of a frame. */
interface Sweep {
  /** Runs it. The block is the one whose stage the routine carries out. */
  void run(Frame frame, Block block);
}
