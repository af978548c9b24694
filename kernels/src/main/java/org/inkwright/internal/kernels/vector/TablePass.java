package org.inkwright.internal.kernels.vector;

import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.inkwright.internal.kernels.vector.Lanes.FLOATS;
import static org.inkwright.internal.kernels.vector.Lanes.LONGS;
import static org.inkwright.internal.kernels.vector.Lanes.WIDTH;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import org.inkwright.internal.kernels.stage.Table;

/**
 * Runs a {@link Table}. Loads are what limits its speed, so four outputs of a node share one long,
 * and a CMYK result costs one load for each vertex of the simplex.
 */
final class TablePass implements Pass {
  private static final int GROUP = 4;

  private final int[] grid;
  private final int[] strides;
  private final int linearAxes;
  private final int vertices;

  /** The nodes, for each group of four outputs. */
  private final long[][] groups;

  TablePass(Table table) {
    grid = table.grid();
    strides = new int[grid.length];
    Arrays.setAll(strides, table::stride);
    linearAxes = table.linearAxes();
    vertices = grid.length - linearAxes + 1;
    groups = new long[(table.outputs() + GROUP - 1) / GROUP][];
    Arrays.setAll(groups, group -> pack(table, GROUP * group));
  }

  private static long[] pack(Table table, int firstOutput) {
    short[] values = table.nodes();
    int outputs = table.outputs();
    long[] nodes = new long[values.length / outputs];
    for (int c = 0; c < Math.min(GROUP, outputs - firstOutput); c++) {
      for (int node = 0, at = firstOutput + c; node < nodes.length; node++, at += outputs) {
        nodes[node] |= Short.toUnsignedLong(values[at]) << (16 * c);
      }
    }
    return nodes;
  }

  @Override
  public void run(Block block) {
    int[] origin = block.indices[0];
    for (int axis = 0; axis < grid.length; axis++) {
      int[] before = axis == 0 ? Block.ZEROS : origin;
      Grid.split(block.planes[axis], grid[axis], strides[axis], before, origin, block.length);
    }
    Simplex.find(block, linearAxes, strides, 1f / Table.ONE);
    for (int corner = 0; corner < 1 << linearAxes; corner++) {
      addCorner(block, corner);
    }
    block.swap();
  }

  /** Adds the simplex at one corner of the linear axes; bit i is set at the far end of axis i. */
  private void addCorner(Block block, int corner) {
    int offset = 0;
    for (int axis = 0; axis < linearAxes; axis++) {
      offset += (corner >> axis & 1) * strides[axis];
    }
    for (int vertex = 0; vertex < vertices; vertex++) {
      float[] weight = block.weights[vertex];
      if (linearAxes > 0) {
        System.arraycopy(weight, 0, block.temporary[0], 0, block.length);
        weight = block.temporary[0];
        for (int axis = 0; axis < linearAxes; axis++) {
          Planes.weigh(block.planes[axis], (corner >> axis & 1) == 1, weight, block.length);
        }
      }
      for (int group = 0; group < groups.length; group++) {
        Grid.fetch(groups[group], offset, block.indices[vertex], block.fetched[0], block.length);
        float[][] before = corner == 0 && vertex == 0 ? NOTHING : block.spare;
        addNodes(block.fetched[0], weight, before, block.spare, GROUP * group, block.length);
      }
    }
  }

  private static final float[][] NOTHING = new float[16][];

  static {
    Arrays.fill(NOTHING, new float[Block.SIZE]);
  }

  private static void addNodes(
      long[] nodes, float[] weights, float[][] before, float[][] sums, int first, int length) {
    float[] b0 = before[first],
        b1 = before[first + 1],
        b2 = before[first + 2],
        b3 = before[first + 3];
    float[] s0 = sums[first], s1 = sums[first + 1], s2 = sums[first + 2], s3 = sums[first + 3];
    for (int i = 0; i < length / 2; i += WIDTH / 2) {
      LongVector even = LongVector.fromArray(LONGS, nodes, i);
      LongVector odd = LongVector.fromArray(LONGS, nodes, Grid.ODD + i);
      IntVector low = even.and(0xFFFF_FFFFL).or(odd.lanewise(LSHL, 32)).reinterpretAsInts();
      IntVector high = even.lanewise(LSHR, 32).or(odd.and(~0xFFFF_FFFFL)).reinterpretAsInts();
      FloatVector weight = FloatVector.fromArray(FLOATS, weights, 2 * i);
      ((FloatVector) low.and(0xFFFF).convert(I2F, 0))
          .fma(weight, FloatVector.fromArray(FLOATS, b0, 2 * i))
          .intoArray(s0, 2 * i);
      ((FloatVector) low.lanewise(LSHR, 16).convert(I2F, 0))
          .fma(weight, FloatVector.fromArray(FLOATS, b1, 2 * i))
          .intoArray(s1, 2 * i);
      ((FloatVector) high.and(0xFFFF).convert(I2F, 0))
          .fma(weight, FloatVector.fromArray(FLOATS, b2, 2 * i))
          .intoArray(s2, 2 * i);
      ((FloatVector) high.lanewise(LSHR, 16).convert(I2F, 0))
          .fma(weight, FloatVector.fromArray(FLOATS, b3, 2 * i))
          .intoArray(s3, 2 * i);
    }
  }
}
