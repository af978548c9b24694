package org.inkwright.internal.transform;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.inkwright.internal.kernels.Backend;
import org.inkwright.internal.kernels.Kernel;
import org.inkwright.internal.kernels.pixel.Coding;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.stage.Curves;
import org.inkwright.internal.kernels.stage.FastForm;
import org.inkwright.internal.kernels.stage.Inversion;
import org.inkwright.internal.kernels.stage.Parallel;
import org.inkwright.internal.kernels.stage.Pin;
import org.inkwright.internal.kernels.stage.Pipeline;
import org.inkwright.internal.kernels.stage.Stage;
import org.inkwright.internal.kernels.stage.Table;
import org.jspecify.annotations.Nullable;

/**
 * Fills one table with a pipeline's results. A slice is the nodes that share a first coordinate.
 *
 * <p>Opening curves act on each axis alone, and a pin on one node, so both are taken out of the
 * work that is done for every node.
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
  private final Curves placement;
  private final @Nullable Pin pin;

  /** What the kernel takes at each node of the first axis. */
  private final float[] firstTicks;

  /** The inputs at each node of a slice, but for the first, which differs between slices. */
  private final float[][] planes;

  Tabulator(Backend backend, Pipeline pipeline, Curves placement, int[] grid, int linearAxes) {
    int values = pipeline.outputs();
    for (int points : grid) {
      values = Math.multiplyExact(values, points);
    }
    table = new Table(grid, pipeline.outputs(), new short[values], linearAxes);
    List<Stage> stages = pipeline.stages();
    Curves opening = !stages.isEmpty() && stages.get(0) instanceof Curves curves ? curves : null;
    List<Stage> rest = stages.subList(opening == null ? 0 : 1, stages.size());
    kernel =
        backend.compile(
            new Pipeline(pipeline.inputs(), rest, null),
            Layout.plain(Coding.UNIT_FLOAT, Layout.Packing.PLANAR, pipeline.inputs()),
            Layout.plain(Coding.UINT16, Layout.Packing.INTERLEAVED, pipeline.outputs()));
    hasModel = hasModel(pipeline);
    pin = pipeline.pin();
    this.placement = placement;
    firstTicks = ticks(0, opening);
    planes = new float[grid.length][table.stride(0)];
    for (int axis = 1; axis < grid.length; axis++) {
      float[] ticks = ticks(axis, opening);
      int stride = table.stride(axis);
      for (int node = 0; node < planes[axis].length; node += stride) {
        Arrays.fill(planes[axis], node, node + stride, ticks[node / stride % grid[axis]]);
      }
    }
  }

  private static boolean hasModel(Pipeline pipeline) {
    for (Stage stage : pipeline.stages()) {
      if (stage instanceof Parallel || stage instanceof Inversion || stage instanceof FastForm) {
        return true;
      }
    }
    return false;
  }

  private double inputAt(int axis, int node) {
    return placement.curves().get(axis).solve(node / (table.grid()[axis] - 1.0));
  }

  private float[] ticks(int axis, @Nullable Curves opening) {
    float[] ticks = new float[table.grid()[axis]];
    for (int i = 0; i < ticks.length; i++) {
      double input = inputAt(axis, i);
      ticks[i] = (float) (opening == null ? input : opening.curves().get(axis).apply(input));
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
    if (pin != null) {
      setPinnedNode(pin);
    }
    return table;
  }

  /** Does nothing unless the pinned colour lies on a node, as white does on a corner. */
  private void setPinnedNode(Pin pinned) {
    int node = 0;
    for (int axis = 0; axis < table.inputs(); axis++) {
      int i = 0;
      while (Math.abs(inputAt(axis, i) - pinned.input()[axis]) > Pin.TOLERANCE) {
        if (++i == table.grid()[axis]) {
          return;
        }
      }
      node += i * table.stride(axis);
    }
    for (int c = 0; c < table.outputs(); c++) {
      table.nodes()[node * table.outputs() + c] = (short) Coding.UINT16.encode(pinned.output()[c]);
    }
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
