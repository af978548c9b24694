package org.inkwright.internal.kernels.vector;

import static org.inkwright.internal.kernels.vector.Lanes.FLOATS;
import static org.inkwright.internal.kernels.vector.Lanes.INTS;
import static org.inkwright.internal.kernels.vector.Lanes.ONE_BITS;
import static org.inkwright.internal.kernels.vector.Lanes.ROUNDER;
import static org.inkwright.internal.kernels.vector.Lanes.ROUNDER_BITS;
import static org.inkwright.internal.kernels.vector.Lanes.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** Finds where pixels lie on a grid, and fetches the entries there. */
final class Grid {
  private Grid() {}

  /**
   * Splits values in 0..1 into a cell, which is added to the index, and the fraction across it. On
   * a node, either neighbouring cell may be chosen.
   *
   * @param plane the values, which are replaced by the fractions
   */
  static void split(float[] plane, int points, int stride, int[] before, int[] index, int length) {
    float cells = points - 1;
    int lastCell = ROUNDER_BITS + points - 2;
    for (int i = 0; i < length; i += WIDTH) {
      IntVector bits = FloatVector.fromArray(FLOATS, plane, i).reinterpretAsInts();
      FloatVector position = bits.max(0).min(ONE_BITS).reinterpretAsFloats().mul(cells);
      IntVector cell = position.sub(0.5f).add(ROUNDER).reinterpretAsInts().min(lastCell);
      position.sub(cell.reinterpretAsFloats().sub(ROUNDER)).intoArray(plane, i);
      IntVector offset = cell.sub(ROUNDER_BITS).mul(stride);
      offset.add(IntVector.fromArray(INTS, before, i)).intoArray(index, i);
    }
  }

  /**
   * Gathers 64-bit entries. Plain loads keep up with gather instructions, every CPU has them, and
   * JDK 17 compiles gathers of longs badly.
   */
  static void fetch(long[] table, int[] index, long[] entries, int length) {
    for (int i = 0; i < length; i++) {
      entries[i] = table[index[i]];
    }
  }

  /** Four gathers in one loop, so that their cache misses overlap. */
  static void fetchFour(long[] table, int[][] indices, int first, long[][] entries, int length) {
    int[] index0 = indices[first];
    int[] index1 = indices[first + 1];
    int[] index2 = indices[first + 2];
    int[] index3 = indices[first + 3];
    long[] entries0 = entries[0];
    long[] entries1 = entries[1];
    long[] entries2 = entries[2];
    long[] entries3 = entries[3];
    for (int i = 0; i < length; i++) {
      entries0[i] = table[index0[i]];
      entries1[i] = table[index1[i]];
      entries2[i] = table[index2[i]];
      entries3[i] = table[index3[i]];
    }
  }
}
