package org.inkwright.internal.kernels.pass;

import static org.inkwright.internal.kernels.block.Block.SIZE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.inkwright.internal.kernels.block.Field;
import org.inkwright.internal.kernels.block.Pass;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.stage.Table;

/**
 * Tetrahedral interpolation of 8-bit pixels with no sorting and no multiplying of nodes.
 *
 * <p>On a grid of 52, nodes are exactly five levels apart. Step from a colour along the cube's
 * diagonal by 0, 1, 2, 3 and 4 levels, and each time round down to a node: every vertex of the
 * colour's tetrahedron comes up as many times as its weight has fifths. So the result is the plain
 * sum of five nodes, and with nodes divided by five beforehand, one long addition sums four
 * outputs.
 */
final class RgbBytes {
  private static final int STEPS = 5;
  private static final int POINTS = 255 / STEPS + 1;

  /** Powers of two, so that all three coordinates are worked out in one int. */
  private static final int[] STRIDES = {1 << 12, 1 << 6, 1};

  private RgbBytes() {}

  static boolean handles(Table table) {
    return Arrays.equals(table.grid(), new int[] {POINTS, POINTS, POINTS});
  }

  static List<Pass> passes(Table table, Layout source, Layout target) {
    Field[] axes = Field.ofColors(source);
    int x = axes[0].shift();
    int y = axes[1].shift();
    int z = axes[2].shift();
    List<Pass> passes = new ArrayList<>();
    passes.add(b -> b.loops.words().divideByFive(b.words[0], x, y, z, b.rows, b.length));
    passes.add(b -> b.loops.words().stepDiagonally(b.rows, b.length));
    long[][] nodes = Nodes.forBytes(table, target, STRIDES, STEPS, 1);
    for (int w = 0; w < nodes.length; w++) {
      int word = w;
      passes.add(b -> sum(nodes[word], b.rows, b.longs, b.length));
      passes.add(b -> b.loops.words().narrow(b.longs, b.words[word], b.length));
    }
    return passes;
  }

  /** Plain loads keep up with gather instructions, and every CPU has them. */
  private static void sum(long[] nodes, int[] rows, long[] sums, int length) {
    for (int i = 0; i < length; i++) {
      sums[i] =
          nodes[rows[i]]
              + nodes[rows[SIZE + i]]
              + nodes[rows[2 * SIZE + i]]
              + nodes[rows[3 * SIZE + i]]
              + nodes[rows[4 * SIZE + i]];
    }
  }
}
