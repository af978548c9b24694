package org.inkwright.internal.kernels.pass;

import java.util.Arrays;
import org.inkwright.internal.kernels.block.Block;
import org.inkwright.internal.kernels.block.Pass;
import org.inkwright.internal.kernels.block.TableLoops;
import org.inkwright.internal.kernels.stage.Table;

/**
 * Runs a {@link Table}. Each pixel's simplex is found without branches: it is the walk across the
 * cell that steps first along the axis with the largest fraction.
 */
final class TablePass implements Pass {
  private final float[][] noSums;

  private final int[] grid;
  private final int[] strides;
  private final int linearAxes;
  private final int outputs;

  /** In one simplex. */
  private final int vertices;

  /** For each four outputs. */
  private final long[][] nodes;

  TablePass(Table table) {
    grid = table.grid();
    strides = Nodes.strides(table);
    linearAxes = table.linearAxes();
    outputs = table.outputs();
    vertices = grid.length - linearAxes + 1;
    nodes = Nodes.forFloats(table);
    noSums = new float[outputs + 1][];
    Arrays.fill(noSums, Block.ZERO);
  }

  @Override
  public void run(Block block) {
    int[] origin = block.indices[0];
    for (int axis = 0; axis < grid.length; axis++) {
      int[] before = axis == 0 ? Block.ZEROS : origin;
      block
          .loops
          .tables()
          .split(block.planes[axis], grid[axis], strides[axis], before, origin, block.length);
    }
    findSimplex(block);
    for (int corner = 0; corner < 1 << linearAxes; corner++) {
      addSimplex(block, corner);
    }
    block.swap();
  }

  /** Leaves the node and the weight of each vertex in the block's indices and weights. */
  private void findSimplex(Block block) {
    TableLoops loops = block.loops.tables();
    float[][] fractions = block.planes;
    int[][] indices = block.indices;
    int axes = vertices - 1;
    if (axes == 3) {
      loops.tetrahedron(fractions, linearAxes, strides, indices, block.length);
    } else {
      for (int axis = 0; axis < axes; axis++) {
        Arrays.fill(indices[axis + 1], 0, block.length, strides[linearAxes + axis]);
        for (int k = axis; k > 0; k--) {
          int at = linearAxes + k;
          loops.order(fractions[at - 1], fractions[at], indices[k], indices[k + 1], block.length);
        }
      }
      for (int k = 0; k < axes; k++) {
        loops.step(indices[k], indices[k + 1], block.length);
      }
    }
    for (int k = 0; k < vertices; k++) {
      float[] before = k == 0 ? Block.ONE : fractions[linearAxes + k - 1];
      float[] after = k == axes ? Block.ZERO : fractions[linearAxes + k];
      loops.weigh(before, after, 1f / Table.ONE, block.weights[k], block.length);
    }
  }

  /**
   * Adds the simplex at a corner of the linear axes, whose bit i is set at the far end of axis i.
   */
  private void addSimplex(Block block, int corner) {
    TableLoops loops = block.loops.tables();
    float[] share = Block.ONE;
    int offset = 0;
    for (int axis = 0; axis < linearAxes; axis++) {
      float[] part = block.planes[axis];
      if ((corner >> axis & 1) == 0) {
        part = block.floatScratch[0];
        loops.weigh(Block.ONE, block.planes[axis], 1, part, block.length);
      } else {
        offset += strides[axis];
      }
      loops.multiply(share, part, block.floatScratch[2], block.length);
      share = block.floatScratch[2];
    }
    for (int vertex = 0; vertex < vertices; vertex += 2) {
      boolean paired = vertex + 1 < vertices;
      float[] first = block.weights[vertex];
      float[] second = paired ? block.weights[vertex + 1] : Block.ZERO;
      int[] firstNode = block.indices[vertex];
      int[] secondNode = block.indices[paired ? vertex + 1 : vertex];
      if (linearAxes > 0) {
        loops.multiply(first, share, block.floatScratch[0], block.length);
        loops.multiply(second, share, block.floatScratch[1], block.length);
        first = block.floatScratch[0];
        second = block.floatScratch[1];
        firstNode = moved(firstNode, offset, block.intScratch[0], block);
        secondNode = moved(secondNode, offset, block.intScratch[1], block);
      }
      float[][] before = corner == 0 && vertex == 0 ? noSums : block.spare;
      for (int c = 0; c < outputs; c += 2) {
        if (c % Nodes.FIELDS == 0) {
          loops.fetch(nodes[c / Nodes.FIELDS], firstNode, secondNode, block.longs, block.length);
        }
        loops.addTwo(block.longs, first, second, before, block.spare, c, block.length);
      }
    }
  }

  private static int[] moved(int[] index, int offset, int[] out, Block block) {
    Arrays.fill(out, 0, block.length, offset);
    block.loops.tables().step(index, out, block.length);
    return out;
  }
}
