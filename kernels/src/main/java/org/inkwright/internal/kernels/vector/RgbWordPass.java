package org.inkwright.internal.kernels.vector;

import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.inkwright.internal.kernels.vector.Lanes.EVEN;
import static org.inkwright.internal.kernels.vector.Lanes.INTS;
import static org.inkwright.internal.kernels.vector.Lanes.LONGS;
import static org.inkwright.internal.kernels.vector.Lanes.ODD;
import static org.inkwright.internal.kernels.vector.Lanes.WIDTH;

import java.util.Arrays;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import org.inkwright.internal.kernels.stage.Table;

/**
 * Tetrahedral interpolation of 8-bit pixels with no sorting and no multiplying of nodes.
 *
 * <p>On a grid of 52, nodes are exactly five levels apart. Step from a colour along the cube's
 * diagonal by 0, 1, 2, 3 and 4 levels, and each time round down to a node: every vertex of the
 * colour's tetrahedron comes up as many times as its weight has fifths. So the result is the plain
 * sum of five nodes, and with nodes divided by five beforehand, one long addition sums all four
 * outputs.
 */
final class RgbWordPass implements Pass {
  private static final int STEPS = 5;
  private static final int POINTS = 255 / STEPS + 1;

  /** Multiplying by this and shifting down 16 bits divides any level by five. */
  private static final int FIFTH = (1 << 16) / STEPS + 1;

  /** Half a level in each field, which rounds the sum. */
  private static final long HALVES = 0x0080_0080_0080_0080L;

  private final int[] slots;

  /** A field holds 256 / 5 for each level, so the high byte of a sum is the result. */
  private final long[] nodes;

  RgbWordPass(Table table, int[] sourceSlots, int[] targetSlots) {
    slots = sourceSlots;
    // The bytes of a word come from fields 0, 2, 1 and 3: see toWords.
    int[] fields = Arrays.stream(targetSlots).map(slot -> slot % 2 * 2 + slot / 2).toArray();
    nodes = Nodes.pack(table, 0, fields, 256.0 / STEPS * 255 / Table.ONE, 0);
  }

  static boolean handles(Table table) {
    return Arrays.equals(table.grid(), new int[] {POINTS, POINTS, POINTS});
  }

  @Override
  public void run(Block block) {
    locate(block.samples, block.indices, block.length);
    sum(nodes, block.indices, block.fetched[0], block.length);
    toWords(block.fetched[0], block.samples, block.length);
  }

  private void locate(int[] words, int[][] indices, int length) {
    int xShift = 8 * slots[0];
    int yShift = 8 * slots[1];
    int zShift = 8 * slots[2];
    for (int i = 0; i < length; i += WIDTH) {
      IntVector word = IntVector.fromArray(INTS, words, i);
      IntVector x = word.lanewise(LSHR, xShift).and(0xFF).mul(FIFTH);
      IntVector y = word.lanewise(LSHR, yShift).and(0xFF).mul(FIFTH);
      IntVector z = word.lanewise(LSHR, zShift).and(0xFF).mul(FIFTH);
      for (int step = 0; step < STEPS; step++) {
        IntVector row = x.lanewise(LSHR, 16).mul(POINTS).add(y.lanewise(LSHR, 16));
        row.mul(POINTS).add(z.lanewise(LSHR, 16)).intoArray(indices[step], i);
        x = x.add(FIFTH);
        y = y.add(FIFTH);
        z = z.add(FIFTH);
      }
    }
  }

  private static void sum(long[] nodes, int[][] indices, long[] sums, int length) {
    int[] a = indices[0];
    int[] b = indices[1];
    int[] c = indices[2];
    int[] d = indices[3];
    int[] e = indices[4];
    for (int i = 0; i < length; i++) {
      sums[i] = nodes[a[i]] + nodes[b[i]] + nodes[c[i]] + nodes[d[i]] + nodes[e[i]];
    }
  }

  /** Takes the high byte of each field. Each store's upper half is overwritten by the next. */
  private static void toWords(long[] sums, int[] words, int length) {
    for (int i = 0; i < length; i += WIDTH / 2) {
      IntVector fields =
          LongVector.fromArray(LONGS, sums, i).add(HALVES).reinterpretAsInts().and(0xFF00_FF00);
      fields.rearrange(EVEN).lanewise(LSHR, 8).or(fields.rearrange(ODD)).intoArray(words, i);
    }
  }
}
