package org.inkwright.internal.kernels.pass;

import java.util.List;
import org.inkwright.internal.kernels.block.Block;
import org.inkwright.internal.kernels.block.Field;
import org.inkwright.internal.kernels.block.Pass;
import org.inkwright.internal.kernels.pixel.Layout;

/**
 * Closes the gap that alpha leaves among a pixel's samples, so that the integer passes find the
 * colour samples side by side from bit 0. Alpha has been saved by then.
 */
final class DropAlphaPass implements Pass {
  private final Field alpha;
  private final int words;
  private final int bits;

  private DropAlphaPass(Layout layout) {
    alpha = Field.of(layout, layout.alphaSlot());
    words = Field.words(layout);
    bits = Byte.SIZE * layout.coding().bytes();
  }

  /** Another pass, after this one where the layout needs it. */
  static List<Pass> before(Pass pass, Layout layout) {
    return layout.hasAlpha() && layout.alphaSlot() < layout.channels()
        ? List.of(new DropAlphaPass(layout), pass)
        : List.of(pass);
  }

  /** Where a channel's sample stands once the gap is closed. */
  static int positionOf(Layout layout, int channel) {
    int slot = layout.colorSlots()[channel];
    return layout.hasAlpha() && layout.alphaSlot() < slot ? slot - 1 : slot;
  }

  @Override
  public void run(Block block) {
    for (int w = alpha.word(); w < words; w++) {
      int staying = w == alpha.word() ? (1 << alpha.shift()) - 1 : 0;
      moveDown(block.words[w], block.words[w + 1], staying, block.length);
    }
  }

  private void moveDown(int[] word, int[] next, int staying, int length) {
    int down = bits;
    int up = Integer.SIZE - bits;
    for (int i = 0; i < length; i++) {
      word[i] = (word[i] & staying) | ((word[i] >>> down | next[i] << up) & ~staying);
    }
  }
}
