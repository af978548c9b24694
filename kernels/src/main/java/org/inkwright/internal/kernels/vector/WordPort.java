package org.inkwright.internal.kernels.vector;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.inkwright.internal.kernels.pixel.Coding;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.pixel.Samples;

/**
 * A port that holds each 8-bit pixel as one int in the block's samples, rather than in its planes.
 * There is one for every layout, so that a pixel's result never depends on how it was laid out.
 */
interface WordPort extends Port {
  static boolean handles(Layout layout) {
    return layout.coding() == Coding.UINT8 && layout.channels() <= 4;
  }

  static WordPort of(Layout layout) {
    return WholeWordPort.handles(layout)
        ? new WholeWordPort(layout)
        : new Assembled(layout, IntStream.range(0, layout.channels()).toArray());
  }

  /** The byte of the word that holds each colour channel. */
  int[] slots();

  /** Puts words together a slot at a time. */
  record Assembled(Layout layout, int[] slots) implements WordPort {
    @Override
    public void load(Object memory, int offset, int planeStride, int count, Block block) {
      int[] row = block.indices[0];
      Arrays.fill(block.samples, 0);
      for (int c = 0; c < slots.length; c++) {
        Samples.read(layout, memory, offset, planeStride, layout.colorSlots()[c], row, count);
        Codec.addByte(row, 8 * c, block.samples, block.length);
      }
      if (layout.hasAlpha()) {
        Samples.read(layout, memory, offset, planeStride, layout.alphaSlot(), block.alpha, count);
      }
    }

    @Override
    public void store(Object memory, int offset, int planeStride, int count, Block block) {
      int[] row = block.indices[0];
      for (int c = 0; c < slots.length; c++) {
        Codec.takeByte(block.samples, 8 * c, row, block.length);
        Samples.write(layout, memory, offset, planeStride, layout.colorSlots()[c], row, count);
      }
      if (layout.hasAlpha()) {
        Samples.write(layout, memory, offset, planeStride, layout.alphaSlot(), block.alpha, count);
      }
    }
  }
}
