package org.inkwright.internal.kernels.block;

import java.util.Arrays;

/**
 * Shrinks a block of one-word pixels to one pixel for each run of equal ones, and grows the results
 * back. A rendered page is mostly such runs.
 */
final class Runs {
  /** Where runs are shorter on average, finding and filling them costs more than it saves. */
  private static final int SHORTEST_MEAN_RUN = 8;

  /** Neighbours are compared this far apart, to pass over photographs at no cost. */
  private static final int PROBE_STEP = 64;

  private final int[] starts = new int[Block.BYTES_SIZE / SHORTEST_MEAN_RUN + 1];
  private int count;

  /** Shrinks the block and returns true, or leaves it as it is. */
  boolean shrink(Block block) {
    int[] word = block.words[0];
    int pixels = block.pixels;
    if (pixels <= Block.LANES || !looksFlat(word, pixels)) {
      return false;
    }
    count = 0;
    for (int start = 0; start < pixels; count++) {
      if (count == pixels / SHORTEST_MEAN_RUN) {
        return false;
      }
      starts[count] = start;
      int same = Arrays.mismatch(word, start, pixels - 1, word, start + 1, pixels);
      start = same < 0 ? pixels : start + same + 1;
    }
    starts[count] = pixels;
    for (int run = 1; run < count; run++) {
      word[run] = word[starts[run]];
    }
    block.hold(count);
    return true;
  }

  private static boolean looksFlat(int[] word, int pixels) {
    int changes = 0;
    for (int i = 0; i + 2 < pixels; i += PROBE_STEP) {
      int difference = (word[i] ^ word[i + 1]) | (word[i] ^ word[i + 2]);
      changes += (difference | -difference) >>> 31;
    }
    return changes <= pixels / PROBE_STEP / 4;
  }

  /** Undoes {@link #shrink}, for results of so many words. */
  void grow(Block block, int words) {
    for (int w = 0; w < words; w++) {
      int[] word = block.words[w];
      for (int run = count - 1; run >= 0; run--) {
        Arrays.fill(word, starts[run], starts[run + 1], word[run]);
      }
    }
    block.hold(starts[count]);
  }
}
