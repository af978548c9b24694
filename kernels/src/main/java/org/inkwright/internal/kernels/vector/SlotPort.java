package org.inkwright.internal.kernels.vector;

import org.inkwright.internal.kernels.pixel.Coding;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.pixel.Samples;

/** The port for any layout: copies a slot at a time, and decodes or encodes it with vectors. */
record SlotPort(Layout layout) implements Port {
  @Override
  public void load(Object memory, int offset, int planeStride, int count, Block block) {
    Coding coding = layout.coding();
    for (int c = 0; c < layout.channels(); c++) {
      int slot = layout.colorSlots()[c];
      Samples.read(layout, memory, offset, planeStride, slot, block.samples, count);
      if (coding.isFloat()) {
        Codec.decodeFloats(block.samples, coding, block.planes[c], block.length);
      } else {
        Codec.decode(block.samples, 0, coding.fullScale(), block.planes[c], block.length);
      }
    }
    if (layout.hasAlpha()) {
      Samples.read(layout, memory, offset, planeStride, layout.alphaSlot(), block.alpha, count);
    }
  }

  @Override
  public void store(Object memory, int offset, int planeStride, int count, Block block) {
    Coding coding = layout.coding();
    for (int c = 0; c < layout.channels(); c++) {
      if (coding.isFloat()) {
        Codec.encodeFloats(block.planes[c], coding, block.samples, block.length);
      } else {
        Codec.encode(
            block.planes[c], 0, coding.fullScale(), Block.ZEROS, block.samples, block.length);
      }
      int slot = layout.colorSlots()[c];
      Samples.write(layout, memory, offset, planeStride, slot, block.samples, count);
    }
    if (layout.hasAlpha()) {
      Samples.write(layout, memory, offset, planeStride, layout.alphaSlot(), block.alpha, count);
    }
  }
}
