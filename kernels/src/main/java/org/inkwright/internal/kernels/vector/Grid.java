package org.inkwright.internal.kernels.vector;

import static org.inkwright.internal.kernels.vector.Lanes.FLOATS;
import static org.inkwright.internal.kernels.vector.Lanes.INTS;
import static org.inkwright.internal.kernels.vector.Lanes.ONE_BITS;
import static org.inkwright.internal.kernels.vector.Lanes.ROUNDER;
import static org.inkwright.internal.kernels.vector.Lanes.ROUNDER_BITS;
import static org.inkwright.internal.kernels.vector.Lanes.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/** Finds where pixels lie on a grid, and fetches the entries there. */
final class Grid {
  /** Where {@link #fetch} puts the entries of odd pixels. */
  static final int ODD = Block.SIZE / 2;

  /** Set in the odd lanes: those that hold the high halves of longs. */
  static final VectorMask<Integer> HIGH_HALVES = VectorMask.fromLong(INTS, 0xAAAA_AAAA_AAAA_AAAAL);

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
   * Gathers 64-bit entries: those of even pixels from 0, those of odd pixels from {@link #ODD}.
   * With a vector of each, a shift and a blend give all the low or all the high halves in pixel
   * order.
   *
   * <p>Plain loads are as fast here as gather instructions, and every CPU has them.
   */
  static void fetch(long[] table, int offset, int[] index, long[] entries, int length) {
    for (int i = 0; i < length / 2; i++) {
      entries[i] = table[offset + index[2 * i]];
      entries[ODD + i] = table[offset + index[2 * i + 1]];
    }
  }
}
