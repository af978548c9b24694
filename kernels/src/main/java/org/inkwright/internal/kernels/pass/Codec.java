package org.inkwright.internal.kernels.pass;

import java.util.HashSet;
import java.util.Set;
import org.inkwright.internal.kernels.block.Block;
import org.inkwright.internal.kernels.block.Field;
import org.inkwright.internal.kernels.block.Pass;
import org.inkwright.internal.kernels.block.PlaneLoops;
import org.inkwright.internal.kernels.pixel.Coding;
import org.inkwright.internal.kernels.pixel.Layout;

/** The block's form of {@link Coding}: words to planes, and back. */
final class Codec {
  private Codec() {}

  static Pass decoder(Layout layout) {
    Field[] fields = Field.ofColors(layout);
    Coding coding = layout.coding();
    return block -> {
      PlaneLoops loops = block.loops.planes();
      for (int c = 0; c < fields.length; c++) {
        int[] word = block.words[fields[c].word()];
        if (coding.isFloat()) {
          loops.decodeFloats(word, coding.min(), coding.max(), block.planes[c], block.length);
        } else {
          loops.decode(word, fields[c], block.planes[c], block.length);
        }
      }
    };
  }

  static Pass encoder(Layout layout) {
    Field[] fields = Field.ofColors(layout);
    Coding coding = layout.coding();
    boolean[] opens = new boolean[fields.length];
    Set<Integer> opened = new HashSet<>();
    for (int c = 0; c < fields.length; c++) {
      opens[c] = opened.add(fields[c].word());
    }
    return block -> {
      PlaneLoops loops = block.loops.planes();
      for (int c = 0; c < fields.length; c++) {
        int[] word = block.words[fields[c].word()];
        if (coding.isFloat()) {
          loops.encodeFloats(block.planes[c], coding.min(), coding.max(), word, block.length);
        } else {
          loops.encode(
              block.planes[c], fields[c], opens[c] ? Block.ZEROS : word, word, block.length);
        }
      }
    };
  }
}
