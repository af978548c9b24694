package org.inkwright.internal.kernels.stage;

import java.util.Arrays;
import java.util.StringJoiner;

/** A {@link Table} whose nodes are floats. Inputs are clamped to 0..1, and outputs are not. */
public record FloatTable(int[] grid, int outputs, float[] nodes, int linearAxes)
    implements Stage, Grid {
  /** Checks that the nodes fill the grid. */
  public FloatTable {
    long values = outputs;
    for (int points : grid) {
      values = points < 2 ? 0 : Math.multiplyExact(values, points);
    }
    if (values == 0 || values != nodes.length || linearAxes < 0 || linearAxes >= grid.length) {
      throw new IllegalArgumentException("inconsistent table of " + Arrays.toString(grid));
    }
  }

  @Override
  public int inputs() {
    return grid.length;
  }

  @Override
  public double stored(int index) {
    return nodes[index];
  }

  @Override
  public double unit() {
    return 1;
  }

  @Override
  public String toString() {
    StringJoiner size = new StringJoiner("x");
    for (int points : grid) {
      size.add(Integer.toString(points));
    }
    return "float table " + size + "->" + outputs;
  }
}
