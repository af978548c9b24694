package org.inkwright.internal.kernels.vector;

import org.inkwright.internal.kernels.pixel.Layout;

/** The fast port for 8-bit pixels that move whole: splits their words into planes, and back. */
record PlanePort(Layout layout, WordPort words) implements Port {
  @Override
  public void load(Object memory, int offset, int planeStride, int count, Block block) {
    words.load(memory, offset, planeStride, count, block);
    for (int c = 0; c < layout.channels(); c++) {
      Codec.decode(block.samples, 8 * words.slots()[c], 0xFF, block.planes[c], block.length);
    }
  }

  @Override
  public void store(Object memory, int offset, int planeStride, int count, Block block) {
    for (int c = 0; c < layout.channels(); c++) {
      int[] others = c == 0 ? Block.ZEROS : block.samples;
      Codec.encode(
          block.planes[c], 8 * words.slots()[c], 0xFF, others, block.samples, block.length);
    }
    words.store(memory, offset, planeStride, count, block);
  }
}
