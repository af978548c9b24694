package org.inkwright.internal.kernels.pass;

import static org.inkwright.internal.kernels.block.Block.SIZE;
import static org.inkwright.internal.kernels.block.WordLoops.WEIGHTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.inkwright.internal.kernels.block.Block;
import org.inkwright.internal.kernels.block.Field;
import org.inkwright.internal.kernels.block.Pass;
import org.inkwright.internal.kernels.block.WordLoops;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.stage.Table;

/**
 * Simplex interpolation of 8-bit pixels with four channels, in integers.
 *
 * <p>A level lies a whole number of 255ths across its cell. Where an axis has a multiple of five
 * cells, that number is a multiple of five, so weights are really 51sts. That leaves ten bits of
 * each 16-bit field for the node, and one long multiplication weighs four outputs.
 */
final class CmykBytes {
  private static final int AXES = 4;
  private static final int COMMON_FACTOR = 5;

  /** The inverse of five, modulo 2^64: it turns a multiple of five into its fifth. */
  private static final long FIFTH = 0xCCCC_CCCC_CCCC_CCCDL;

  private CmykBytes() {}

  static boolean handles(Table table) {
    return table.inputs() == AXES
        && table.stride(0) <= WordLoops.STRIDE
        && Arrays.stream(table.grid()).allMatch(points -> points % COMMON_FACTOR == 1);
  }

  static List<Pass> passes(Table table, Layout source, Layout target) {
    Field[] axes = Field.ofColors(source);
    int[] grid = table.grid();
    int[] strides = Nodes.strides(table);
    List<Pass> passes = new ArrayList<>();
    passes.add(b -> place(b, axes, grid, strides));
    passes.add(b -> b.loops.words().sort(b.rows, b.length));
    passes.add(b -> b.loops.words().walk(b.rows, b.length));
    long[][] nodes = Nodes.forBytes(table, target, strides, 0xFF / COMMON_FACTOR, FIFTH);
    for (int w = 0; w < nodes.length; w++) {
      int word = w;
      passes.add(b -> sum(nodes[word], b.rows, b.longs, b.length));
      passes.add(b -> b.loops.words().narrow(b.longs, b.words[word], b.length));
    }
    return passes;
  }

  private static void place(Block block, Field[] axes, int[] grid, int[] strides) {
    WordLoops loops = block.loops.words();
    for (int a = 0; a < AXES; a++) {
      int[] word = block.words[axes[a].word()];
      loops.place(word, axes[a].shift(), a, grid[a] - 1, strides[a], block.rows, block.length);
    }
  }

  private static void sum(long[] nodes, int[] rows, long[] sums, int length) {
    for (int i = 0; i < length; i++) {
      sums[i] =
          nodes[rows[i]] * rows[WEIGHTS + i]
              + nodes[rows[SIZE + i]] * rows[WEIGHTS + SIZE + i]
              + nodes[rows[2 * SIZE + i]] * rows[WEIGHTS + 2 * SIZE + i]
              + nodes[rows[3 * SIZE + i]] * rows[WEIGHTS + 3 * SIZE + i]
              + nodes[rows[4 * SIZE + i]] * rows[WEIGHTS + 4 * SIZE + i];
    }
  }
}
