package org.inkwright.internal.kernels.vector;

import static org.inkwright.internal.kernels.vector.Lanes.FLOATS;
import static org.inkwright.internal.kernels.vector.Lanes.INTS;
import static org.inkwright.internal.kernels.vector.Lanes.WIDTH;

import java.util.Arrays;
import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import org.inkwright.internal.kernels.stage.Table;

/** Runs a {@link Table}. */
final class TablePass implements Pass {
  private final int[] grid;
  private final int[] strides;
  private final int linearAxes;

  /** In one simplex. */
  private final int vertices;

  /** Four outputs each. */
  private final Nodes[] groups;

  TablePass(Table table) {
    grid = table.grid();
    strides = new int[grid.length];
    Arrays.setAll(strides, table::stride);
    linearAxes = table.linearAxes();
    vertices = grid.length - linearAxes + 1;
    groups = new Nodes[(table.outputs() + Nodes.FIELDS - 1) / Nodes.FIELDS];
    for (int group = 0; group < groups.length; group++) {
      int first = Nodes.FIELDS * group;
      int[] fields = IntStream.range(0, Math.min(Nodes.FIELDS, table.outputs() - first)).toArray();
      groups[group] = new Nodes(Nodes.pack(table, first, fields, 1, 0));
    }
  }

  @Override
  public void run(Block block) {
    int[] origin = block.indices[0];
    for (int axis = 0; axis < grid.length; axis++) {
      int[] before = axis == 0 ? Block.ZEROS : origin;
      Grid.split(block.planes[axis], grid[axis], strides[axis], before, origin, block.length);
    }
    Simplex.find(block, linearAxes, strides, 1f / Table.ONE);
    for (int group = 0; group < groups.length; group++) {
      if (linearAxes == 0) {
        groups[group].sum(block.indices, block.weights, vertices, false, block);
      } else {
        sumCorners(groups[group], block);
      }
      float[][] out = block.spare;
      int first = Nodes.FIELDS * group;
      Nodes.toPlanes(block.lowSums, out[first], out[first + 2], block.length);
      Nodes.toPlanes(block.highSums, out[first + 1], out[first + 3], block.length);
    }
    block.swap();
  }

  /**
   * Sums a simplex at each corner of the linear axes, four vertices at a time. Bit i of a corner is
   * set at the far end of axis i.
   */
  private void sumCorners(Nodes nodes, Block block) {
    int total = vertices << linearAxes;
    int done = 0;
    for (int corner = 0; corner < 1 << linearAxes; corner++) {
      int offset = 0;
      for (int axis = 0; axis < linearAxes; axis++) {
        boolean far = (corner >> axis & 1) == 1;
        float[] before = axis == 0 ? Block.ONES : block.cornerWeight;
        weigh(block.planes[axis], far, before, block.cornerWeight, block.length);
        offset += far ? strides[axis] : 0;
      }
      for (int vertex = 0; vertex < vertices; vertex++) {
        int place = done++ % 4;
        move(block, vertex, offset, block.batchIndices[place], block.batchWeights[place]);
        if (place == 3 || done == total) {
          nodes.sum(block.batchIndices, block.batchWeights, place + 1, done > 4, block);
        }
      }
    }
  }

  private static void weigh(
      float[] fraction, boolean far, float[] before, float[] weight, int length) {
    FloatVector sign = FloatVector.broadcast(FLOATS, far ? 1f : -1f);
    FloatVector start = FloatVector.broadcast(FLOATS, far ? 0f : 1f);
    for (int i = 0; i < length; i += WIDTH) {
      FloatVector share = FloatVector.fromArray(FLOATS, fraction, i).fma(sign, start);
      share.mul(FloatVector.fromArray(FLOATS, before, i)).intoArray(weight, i);
    }
  }

  /** Takes a vertex of the first corner's simplex to the present corner. */
  private static void move(Block block, int vertex, int offset, int[] index, float[] weight) {
    int[] firstIndex = block.indices[vertex];
    float[] firstWeight = block.weights[vertex];
    for (int i = 0; i < block.length; i += WIDTH) {
      IntVector.fromArray(INTS, firstIndex, i).add(offset).intoArray(index, i);
      FloatVector share = FloatVector.fromArray(FLOATS, block.cornerWeight, i);
      FloatVector.fromArray(FLOATS, firstWeight, i).mul(share).intoArray(weight, i);
    }
  }
}
