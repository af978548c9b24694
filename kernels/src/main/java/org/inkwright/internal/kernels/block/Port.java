package org.inkwright.internal.kernels.block;

import java.util.Arrays;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.pixel.Layout.Packing;
import org.inkwright.internal.kernels.pixel.Samples;

/**
 * Moves pixels of one layout between memory and a block's words. All layouts become the same words,
 * so a pixel's result never depends on how it was laid out.
 */
final class Port {
  final Layout layout;

  /** In a pixel. */
  final int words;

  private final Field[] fields;

  Port(Layout layout) {
    this.layout = layout;
    words = Field.words(layout);

    fields = new Field[layout.slots()];
    Arrays.setAll(fields, slot -> Field.of(layout, slot));
  }

  /** Bits of the last word that are past the pixel are left undefined. */
  void load(Object memory, int offset, int planeStride, Block block) {
    if (memory instanceof int[] packed) {
      System.arraycopy(packed, offset, block.words[0], 0, block.pixels);
    } else if (movesWhole(memory)) {
      block.loops.words().load(memory, offset, layout.slots(), block);
    } else {
      for (int slot = 0; slot < fields.length; slot++) {
        loadSlot(memory, offset, planeStride, slot, block);
      }
    }
  }

  /** An unused slot of a packed int is written as it stands in the word. */
  void store(Object memory, int offset, int planeStride, Block block) {
    if (memory instanceof int[] packed) {
      System.arraycopy(block.words[0], 0, packed, offset, block.pixels);
    } else if (movesWhole(memory)) {
      block.loops.words().store(memory, offset, layout.slots(), block);
    } else {
      for (int slot = 0; slot < fields.length; slot++) {
        storeSlot(memory, offset, planeStride, slot, block);
      }
    }
  }

  private boolean movesWhole(Object memory) {
    return layout.packing() == Packing.INTERLEAVED && Interleaving.takes(memory, layout);
  }

  private void loadSlot(Object memory, int offset, int planeStride, int slot, Block block) {
    Field field = fields[slot];
    int[] word = block.words[field.word()];
    int[] row = field.shift() == 0 ? word : block.intScratch[0];
    if (layout.packing() == Packing.PLANAR && Samples.plane(memory, slot) instanceof float[] in) {
      int start = Samples.start(layout, memory, offset, planeStride, slot);
      block.loops.planes().toBits(in, start, row, block.pixels);
    } else {
      Samples.read(layout, memory, offset, planeStride, slot, row, block.pixels);
    }
    if (field.shift() != 0) {
      block.loops.words().insert(row, field, word, block.length);
    }
  }

  private void storeSlot(Object memory, int offset, int planeStride, int slot, Block block) {
    Field field = fields[slot];
    int[] row = block.words[field.word()];
    if (field.shift() != 0) {
      block.loops.words().extract(row, field, block.intScratch[0], block.length);
      row = block.intScratch[0];
    }
    if (layout.packing() == Packing.PLANAR && Samples.plane(memory, slot) instanceof float[] out) {
      int start = Samples.start(layout, memory, offset, planeStride, slot);
      block.loops.planes().fromBits(row, out, start, block.pixels);
    } else {
      Samples.write(layout, memory, offset, planeStride, slot, row, block.pixels);
    }
  }
}
