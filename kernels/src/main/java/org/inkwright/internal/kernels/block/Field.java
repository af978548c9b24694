package org.inkwright.internal.kernels.block;

import org.inkwright.internal.kernels.pixel.Layout;

/**
 * Where a sample lies in a block's words, which hold a pixel's bytes as if it were interleaved.
 *
 * @param mask the sample's bits, once it is shifted down
 */
public record Field(int word, int shift, int mask) {
  /** That of a slot. */
  public static Field of(Layout layout, int slot) {
    int bytes = layout.coding().bytes();
    return new Field(slot * bytes / 4, slot * bytes % 4 * 8, -1 >>> (32 - 8 * bytes));
  }

  /** Those of the colour channels. */
  public static Field[] ofColors(Layout layout) {
    Field[] fields = new Field[layout.channels()];
    for (int c = 0; c < fields.length; c++) {
      fields[c] = of(layout, layout.colorSlots()[c]);
    }
    return fields;
  }

  /** How many words a pixel takes. */
  public static int words(Layout layout) {
    return (layout.slots() * layout.coding().bytes() + 3) / 4;
  }
}
