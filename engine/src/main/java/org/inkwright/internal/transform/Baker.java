package org.inkwright.internal.transform;

import java.util.Arrays;
import java.util.List;
import org.inkwright.internal.kernels.Backend;
import org.inkwright.internal.kernels.Kernel;
import org.inkwright.internal.kernels.pixel.Coding;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.pixel.Layout.Packing;
import org.inkwright.internal.kernels.stage.Curve;
import org.inkwright.internal.kernels.stage.Curves;
import org.inkwright.internal.kernels.stage.LabConversion;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.kernels.stage.Pipeline;
import org.inkwright.internal.kernels.stage.Stage;
import org.inkwright.internal.kernels.stage.Table;

/** Replaces a whole pipeline by one table, so that a pixel costs a single interpolation. */
public final class Baker {
  /**
   * Nodes along each axis, by number of inputs. Up to three, nodes fall on 8-bit levels, which the
   * fastest kernel relies on. Past four, a table that fits in memory is coarser than the profile's
   * own, so those pipelines run as they are.
   */
  private static final int[] POINTS = {0, 16 * 255 + 1, 256, 52, 25};

  private Baker() {}

  /** The fastest pipeline that stays close to a conversion's exact one. */
  public static Pipeline bake(Conversion conversion, Backend backend) {
    Pipeline exact = conversion.exact();
    if (!isWorthBaking(conversion)) {
      return exact;
    }
    if (!conversion.linearSource()) {
      return Pipeline.of(List.of(sample(exact, Curve.Parametric.IDENTITY, backend)));
    }
    Curves shaper = Curves.repeat(Curve.Parametric.SRGB.inverse(), exact.inputs());
    return Pipeline.of(List.of(shaper, sample(exact, Curve.Parametric.SRGB, backend)));
  }

  /**
   * Formulas alone are fast enough, and exact. Lab and XYZ are unbounded, and have their neutral
   * axis off a grid's diagonal.
   */
  private static boolean isWorthBaking(Conversion conversion) {
    List<Stage> stages = conversion.exact().stages();
    return conversion.source().family().isDevice()
        && conversion.target().family().isDevice()
        && conversion.source().count() < POINTS.length
        && stages.size() > 1
        && !stages.stream().allMatch(Baker::isFormula);
  }

  /** A table of corners alone is how some profiles write a matrix. */
  private static boolean isFormula(Stage stage) {
    return stage instanceof Curves
        || stage instanceof Matrix
        || stage instanceof LabConversion
        || (stage instanceof Table table && Arrays.stream(table.grid()).allMatch(n -> n == 2));
  }

  /**
   * Runs the pipeline on every node. White is a corner, so a pinned white is a pinned node.
   *
   * @param spacing from a node's place on its axis to its input value
   */
  private static Table sample(Pipeline pipeline, Curve spacing, Backend backend) {
    int inputs = pipeline.inputs();
    int outputs = pipeline.outputs();
    int points = POINTS[inputs];
    int[] grid = new int[inputs];
    Arrays.fill(grid, points);
    short[] nodes = new short[(int) Math.pow(points, inputs) * outputs];
    Table table = new Table(grid, outputs, nodes, 0);
    float[] ticks = new float[points];
    for (int i = 0; i < points; i++) {
      ticks[i] = (float) spacing.apply(i / (points - 1.0));
    }

    // A slice is all the nodes that share their first coordinate.
    int slice = table.stride(0);
    float[][] planes = new float[inputs][slice];
    for (int axis = 1; axis < inputs; axis++) {
      int stride = table.stride(axis);
      for (int node = 0; node < slice; node += stride) {
        Arrays.fill(planes[axis], node, node + stride, ticks[node / stride % points]);
      }
    }
    Kernel kernel =
        backend.compile(
            pipeline,
            Layout.plain(Coding.UNIT_FLOAT, Packing.PLANAR, inputs),
            Layout.plain(Coding.UINT16, Packing.INTERLEAVED, outputs));
    for (int i = 0; i < points; i++) {
      Arrays.fill(planes[0], ticks[i]);
      kernel.run(planes, 0, 0, nodes, i * slice * outputs, 0, slice);
    }

    return table;
  }
}
