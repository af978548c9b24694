package org.inkwright.internal.spline;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.inkwright.internal.kernels.choice.Backends;
import org.inkwright.internal.kernels.stage.Curve;
import org.inkwright.internal.kernels.stage.FastForm;
import org.inkwright.internal.kernels.stage.LabConversion;
import org.inkwright.internal.kernels.stage.Pipeline;
import org.inkwright.internal.kernels.stage.Radial;
import org.inkwright.internal.kernels.stage.Spline;
import org.inkwright.internal.kernels.stage.Stage;
import org.inkwright.internal.math.Lazy;
import org.inkwright.internal.transform.Bulk;
import org.inkwright.internal.transform.Rewrites;
import org.inkwright.internal.transform.Stages;

/** Gives the fast backends a spline to run in place of a Gaussian process. */
public final class FastForms {
  /** In ΔE00, on the checks. It is half of what is promised for all device values. */
  private static final double TOLERANCE = 0.05;

  /**
   * Stretches random values a little past 0..1, so that some lie on the faces of the device cube.
   */
  private static final double OVERSHOOT = 0.52;

  private FastForms() {}

  /** Stages from device values to XYZ, with a fast form if their cost grows with the patches. */
  public static List<Stage> ofXyz(List<Stage> toXyz) {
    if (!suits(toXyz)) {
      return toXyz;
    }
    List<Stage> toLab = Stages.join(toXyz, List.of(LabConversion.XYZ_TO_LAB));
    return Stages.join(ofLab(Rewrites.simplify(toLab)), List.of(LabConversion.LAB_TO_XYZ));
  }

  /** The same for stages to Lab. */
  public static List<Stage> ofLab(List<Stage> toLab) {
    if (!suits(toLab)) {
      return toLab;
    }
    Pipeline exact = Pipeline.of(toLab);
    return List.of(new FastForm(exact, new Lazy<>(() -> fit(exact))));
  }

  private static boolean suits(List<Stage> stages) {
    return Stages.anyWithin(stages, Radial.class::isInstance)
        && stages.get(0).inputs() <= Spline.MAX_INPUTS;
  }

  private static Pipeline fit(Pipeline exact) {
    Random random = new Random(1);
    double[][] checks = new double[SplineFit.CHECKS][exact.inputs()];
    for (double[] check : checks) {
      Arrays.setAll(
          check, c -> Curve.clamp(0.5 - OVERSHOOT * Math.cos(Math.PI * random.nextDouble())));
    }
    return SplineFit.of(exact, checks, TOLERANCE, new Bulk(Backends.automatic()))
        .map(spline -> Pipeline.of(List.of(spline)))
        .orElse(exact);
  }
}
