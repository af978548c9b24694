package org.inkwright.internal.transform;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.inkwright.internal.kernels.Backend;
import org.inkwright.internal.kernels.Kernel;
import org.inkwright.internal.kernels.pixel.Coding;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.stage.Curve;
import org.inkwright.internal.kernels.stage.Curves;
import org.inkwright.internal.kernels.stage.Inversion;
import org.inkwright.internal.kernels.stage.Parallel;
import org.inkwright.internal.kernels.stage.Pipeline;
import org.inkwright.internal.kernels.stage.Stage;
import org.inkwright.internal.kernels.stage.Table;

/**
 * Fills one table with a pipeline's results. A slice is the nodes that share a first coordinate.
 */
final class Tabulator {
  /**
   * The nodes in each call for the first slices. A new JVM compiles a loop after so many calls,
   * however long each is, so short ones leave the interpreter sooner.
   */
  private static final int SHORT_RUN = 32;

  private static final int SHORT_SLICES = 2;

  private final Table table;
  private final Kernel kernel;
  private final boolean hasModel;

  /** The pipeline's input at each node of the first axis. */
  private final float[] firstTicks;

  /** The inputs at each node of a slice, but for the first, which differs between slices. */
  private final float[][] planes;

  Tabulator(Backend backend, Pipeline pipeline, Curves placement, int[] grid, int linearAxes) {
    int values = pipeline.outputs();
    for (int points : grid) {
      values = Math.multiplyExact(values, points);
    }
    table = new Table(grid, pipeline.outputs(), new short[values], linearAxes);
    kernel =
        backend.compile(
            pipeline,
            Layout.plain(Coding.UNIT_FLOAT, Layout.Packing.PLANAR, pipeline.inputs()),
            Layout.plain(Coding.UINT16, Layout.Packing.INTERLEAVED, pipeline.outputs()));
    hasModel = hasModel(pipeline);
    firstTicks = ticks(placement.curves().get(0), grid[0]);
    planes = new float[grid.length][table.stride(0)];
    for (int axis = 1; axis < grid.length; axis++) {
      float[] ticks = ticks(placement.curves().get(axis), grid[axis]);
      int stride = table.stride(axis);
      for (int node = 0; node < planes[axis].length; node += stride) {
        Arrays.fill(planes[axis], node, node + stride, ticks[node / stride % grid[axis]]);
      }
    }
  }

  private static boolean hasModel(Pipeline pipeline) {
    for (Stage stage : pipeline.stages()) {
      if (stage instanceof Parallel || stage instanceof Inversion) {
        return true;
      }
    }
    return false;
  }

  private static float[] ticks(Curve placement, int points) {
    float[] ticks = new float[points];
    for (int i = 0; i < points; i++) {
      ticks[i] = (float) placement.solve(i / (points - 1.0));
    }
    return ticks;
  }

  Table fill() {
    if (hasModel) {
      IntStream.range(0, firstTicks.length).parallel().forEach(i -> fill(i, table.stride(0)));
    } else {
      for (int slice = 0; slice < firstTicks.length; slice++) {
        fill(slice, slice < SHORT_SLICES ? SHORT_RUN : table.stride(0));
      }
    }
    return table;
  }

  private void fill(int slice, int run) {
    int size = table.stride(0);
    float[][] inputs = planes.clone();
    inputs[0] = new float[size];
    Arrays.fill(inputs[0], firstTicks[slice]);
    for (int node = 0; node < size; node += run) {
      int at = (slice * size + node) * table.outputs();
      kernel.run(inputs, node, 0, table.nodes(), at, 0, Math.min(run, size - node));
    }
  }
}
