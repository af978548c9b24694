package org.inkwright.internal.invert;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.inkwright.internal.kernels.pixel.Coding;
import org.inkwright.internal.kernels.scalar.Evaluator;
import org.inkwright.internal.kernels.stage.Curve;
import org.inkwright.internal.kernels.stage.Stage;
import org.inkwright.internal.kernels.stage.Table;
import org.inkwright.internal.transform.Stages;

/** A coarse grid over {@link Jab}, with the greys on nodes. Values come as a row for each node. */
final class JabGrid {
  private static final int[] POINTS = {26, 23, 23};
  private static final int[] STRIDES = {POINTS[1] * POINTS[2], POINTS[2], 1};

  /** The colour of each node. */
  static final double[][] COLORS = colors();

  private JabGrid() {}

  private static double[][] colors() {
    Evaluator fromCube = Evaluator.of(Stages.reverse(Jab.TO_CUBE));
    double[][] colors = new double[POINTS[0] * STRIDES[0]][3];
    for (int node = 0; node < colors.length; node++) {
      for (int axis = 0; axis < 3; axis++) {
        colors[node][axis] = place(node, axis) / (POINTS[axis] - 1.0);
      }
      fromCube.evaluate(colors[node], colors[node]);
    }
    return colors;
  }

  private static int place(int node, int axis) {
    return node / STRIDES[axis] % POINTS[axis];
  }

  /** One of the values, from black to white. */
  static Curve alongGrays(double[][] values, int column) {
    return new Curve.Sampled(
        IntStream.range(0, POINTS[0])
            .mapToDouble(step -> values[step * STRIDES[0] + STRIDES[0] / 2][column])
            .toArray());
  }

  static double[][] map(IntFunction<double[]> row) {
    return IntStream.range(0, COLORS.length).parallel().mapToObj(row).toArray(double[][]::new);
  }

  /** Mixes each node with its neighbours, 1:2:1 along each axis, so many times. */
  static double[][] blur(double[][] values, int times) {
    double[][] rows = values;
    for (int pass = 0; pass < 3 * times; pass++) {
      int axis = pass % 3;
      double[][] blurred = new double[rows.length][rows[0].length];
      for (int node = 0; node < rows.length; node++) {
        int step = place(node, axis) % (POINTS[axis] - 1) == 0 ? 0 : STRIDES[axis];
        for (int c = 0; c < rows[node].length; c++) {
          blurred[node][c] = (rows[node - step][c] + 2 * rows[node][c] + rows[node + step][c]) / 4;
        }
      }
      rows = blurred;
    }
    return rows;
  }

  /** Stages from Jab to values in 0..1, interpolated between the nodes. */
  static List<Stage> lookUp(double[][] values) {
    int outputs = values[0].length;
    short[] nodes = new short[values.length * outputs];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = (short) Coding.UINT16.encode(values[i / outputs][i % outputs]);
    }
    return Stages.join(Jab.TO_CUBE, List.of(new Table(POINTS, outputs, nodes, 2)));
  }
}
