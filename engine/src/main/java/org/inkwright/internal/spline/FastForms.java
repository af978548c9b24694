package org.inkwright.internal.spline;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import org.inkwright.color.Channels;
import org.inkwright.internal.kernels.choice.Backends;
import org.inkwright.internal.kernels.stage.Curve;
import org.inkwright.internal.kernels.stage.FastForm;
import org.inkwright.internal.kernels.stage.Pipeline;
import org.inkwright.internal.kernels.stage.Radial;
import org.inkwright.internal.kernels.stage.Spline;
import org.inkwright.internal.kernels.stage.Stage;
import org.inkwright.internal.math.Lazy;
import org.inkwright.internal.transform.Bulk;
import org.inkwright.internal.transform.Jab;
import org.inkwright.internal.transform.Rewrites;
import org.inkwright.internal.transform.Stages;

/**
 * Gives the fast backends a spline to run in place of a printer model. Printing and solving fit it
 * in the same way and get the same one, so a round trip does not add up the errors of two.
 */
public final class FastForms {
  /** The most by which the spline may miss the model on the checks, in ΔE00. */
  private static final double TOLERANCE = 0.022;

  private static final int CHECKS = 4000;

  /** Stretches random amounts a little past 0..1, so that some lie on the faces of the ink cube. */
  private static final double OVERSHOOT = 0.52;

  private FastForms() {}

  /**
   * Stages from device values to relative XYZ, with a fast form if they hold a Gaussian process.
   */
  public static List<Stage> ofPrinting(Channels channels, List<Stage> toXyz) {
    if (channels.count() > Spline.MAX_INPUTS
        || !Stages.anyWithin(toXyz, Radial.class::isInstance)) {
      return toXyz;
    }
    Pipeline exact = Pipeline.of(Rewrites.simplify(toXyz));
    Function<Spline, Pipeline> printing =
        spline -> Pipeline.of(Stages.join(Stages.toInks(channels), List.of(spline), Jab.TO_XYZ));
    Supplier<Pipeline> fast =
        () ->
            spline(inksToJab(channels, toXyz), new Bulk(Backends.automatic()))
                .map(printing)
                .orElse(exact);
    return List.of(new FastForm(exact, new Lazy<>(fast)));
  }

  /** The form in which a printer is solved and is given a spline: from amounts of ink to Jab. */
  public static Pipeline inksToJab(Channels channels, List<Stage> toXyz) {
    return Pipeline.of(
        Rewrites.simplify(Stages.join(Stages.toInks(channels), toXyz, Jab.FROM_XYZ)));
  }

  /** The spline for a printer in that form, unless it has too many inks or is too rough. */
  public static Optional<Spline> spline(Pipeline inksToJab, Bulk bulk) {
    Random random = new Random(1);
    double[][] checks = new double[CHECKS][inksToJab.inputs()];
    for (double[] check : checks) {
      Arrays.setAll(
          check, ink -> Curve.clamp(0.5 - OVERSHOOT * Math.cos(Math.PI * random.nextDouble())));
    }
    return SplineFit.of(inksToJab, Jab.TO_LAB, checks, TOLERANCE, bulk);
  }
}
