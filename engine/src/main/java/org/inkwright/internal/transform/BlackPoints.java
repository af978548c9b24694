package org.inkwright.internal.transform;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.inkwright.color.Channels;
import org.inkwright.color.ColorFamily;
import org.inkwright.color.Lab;
import org.inkwright.color.Xyz;
import org.inkwright.internal.kernels.scalar.Evaluator;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.math.LeastSquares;

/** Black point compensation (ISO 18619): finds the two blacks, and maps one to the other. */
public final class BlackPoints {
  /** Y of the black of version 4's perceptual reference medium (ICC.1, 6.3.3.2). */
  private static final double REFERENCE_BLACK = 0.0034731;

  /** The same as L*. */
  public static final double REFERENCE_LIGHTNESS = lightness(REFERENCE_BLACK);

  /** A black that is lighter than this is a fault in the profile. */
  private static final double LIGHTEST_BLACK = 50;

  private static final int RAMP_STEPS = 256;

  private BlackPoints() {}

  /**
   * Whether a destination's table expects black at a fixed place. A source that has it elsewhere
   * would lose its shadows, so compensation is then applied whether or not it was asked for.
   */
  static boolean isFixed(Endpoint endpoint, Rendering rendering) {
    return endpoint.isVersion4() && rendering != Rendering.COLORIMETRIC;
  }

  /** The map of XYZ that keeps white and takes the source's black to the destination's. */
  static Matrix compensation(Endpoint source, Endpoint target, Rendering rendering) {
    OptionalDouble known = target.knownBlack(rendering);
    return between(
        sourceBlack(source, rendering),
        known.isPresent() ? known.getAsDouble() : destinationBlack(target, rendering));
  }

  /** The map of XYZ that keeps white and takes one neutral to another, each given by its L*. */
  public static Matrix between(double from, double to) {
    return blackToBlack(luminance(from), luminance(to));
  }

  private static Matrix blackToBlack(double from, double to) {
    double scale = (1 - to) / (1 - from);
    Xyz white = Xyz.D50;
    return Matrix.diagonal(
        new double[] {scale, scale, scale},
        new double[] {(1 - scale) * white.x(), 1 - scale, (1 - scale) * white.z()});
  }

  /** L* of the darkest colour that images in this space hold. */
  public static double sourceBlack(Endpoint endpoint, Rendering rendering) {
    if (isFixed(endpoint, rendering) && !endpoint.hasShaper()) {
      return REFERENCE_LIGHTNESS;
    }
    // All inks at once is past a press's ink limit; the perceptual table knows its usable black.
    boolean inkLimited =
        rendering == Rendering.COLORIMETRIC
            && endpoint.channels().family().isInk()
            && endpoint.channels().count() >= 4
            && endpoint.hasInverseTable(Rendering.PERCEPTUAL);
    // That round trip serves a press that has perceptual tables alone, as in Little CMS.
    if (!endpoint.describes(rendering)
        && !(inkLimited && endpoint.describes(Rendering.PERCEPTUAL))) {
      return 0;
    }
    double black =
        inkLimited
            ? roundTrip(endpoint, Rendering.PERCEPTUAL).applyAsDouble(0)
            : darkestCorner(endpoint, rendering);
    return Math.max(0, Math.min(LIGHTEST_BLACK, black));
  }

  private static double darkestCorner(Endpoint endpoint, Rendering rendering) {
    Channels channels = endpoint.channels();
    if (endpoint instanceof ConnectionSpace || channels.family() == ColorFamily.OTHER) {
      return 0;
    }
    double[] corner = new double[channels.count()];
    Arrays.fill(corner, channels.family().isInk() ? 1 : 0);
    return lightness(Stages.apply(endpoint.toXyz(rendering), corner)[1]);
  }

  /** L* below which the destination shows no more detail. */
  private static double destinationBlack(Endpoint endpoint, Rendering rendering) {
    double initial = sourceBlack(endpoint, rendering);
    if (!endpoint.hasInverseTable(rendering)
        || !(endpoint.describes(Rendering.COLORIMETRIC) || endpoint.describes(Rendering.PERCEPTUAL))
        || !endpoint.channels().family().isDevice()
        || isFixed(endpoint, rendering)) {
      return initial;
    }
    DoubleUnaryOperator roundTrip = roundTrip(endpoint, rendering);
    double[] ramp = new double[RAMP_STEPS];
    for (int step = 0; step < RAMP_STEPS; step++) {
      ramp[step] = roundTrip.applyAsDouble(asked(step));
    }
    for (int step = RAMP_STEPS - 2; step > 0; step--) {
      ramp[step] = Math.min(ramp[step], ramp[step + 1]);
    }
    if (ramp[0] >= ramp[RAMP_STEPS - 1]) {
      return 0;
    }
    if (rendering == Rendering.COLORIMETRIC) {
      return isStraightAboveShadows(ramp) ? initial : footOfShadows(ramp, 0.1, 0.5);
    }
    return footOfShadows(ramp, 0.03, 0.25);
  }

  private static boolean isStraightAboveShadows(double[] ramp) {
    double shadows = ramp[0] + 0.2 * (ramp[RAMP_STEPS - 1] - ramp[0]);
    for (int step = 0; step < RAMP_STEPS; step++) {
      if (asked(step) > shadows && !(Math.abs(asked(step) - ramp[step]) < 4)) {
        return false;
      }
    }
    return true;
  }

  /**
   * The corner where the ramp leaves its flat start is rounded and noisy. So this fits a parabola
   * to the part above it, between two shares of the ramp's height, and follows that down.
   */
  private static double footOfShadows(double[] ramp, double low, double high) {
    IntToDoubleFunction share = step -> (ramp[step] - ramp[0]) / (ramp[RAMP_STEPS - 1] - ramp[0]);
    int[] steps =
        IntStream.range(0, RAMP_STEPS)
            .filter(step -> share.applyAsDouble(step) >= low && share.applyAsDouble(step) < high)
            .toArray();
    if (steps.length < 4) {
      return 0;
    }
    double[][] powers = new double[steps.length][];
    Arrays.setAll(powers, i -> new double[] {Math.pow(asked(steps[i]), 2), asked(steps[i]), 1});
    double[] shares = Arrays.stream(steps).mapToDouble(share).toArray();
    double[] fit = LeastSquares.solve(new DMatrixRMaj(powers), new DMatrixRMaj(shares)).data;
    // The rising root, in the form that stays exact when the parabola is a straight line.
    double root = -2 * fit[2] / (fit[1] + Math.sqrt(fit[1] * fit[1] - 4 * fit[0] * fit[2]));
    return root > 0 ? Math.min(LIGHTEST_BLACK, root) : 0;
  }

  /** From the L* of a neutral that is asked for to the L* that the device gives. */
  private static DoubleUnaryOperator roundTrip(Endpoint endpoint, Rendering rendering) {
    Evaluator evaluator =
        Evaluator.of(
            Stages.join(
                List.of(blackToBlack(0, isFixed(endpoint, rendering) ? REFERENCE_BLACK : 0)),
                endpoint.fromXyz(rendering),
                endpoint.toXyz(Rendering.COLORIMETRIC)));
    return l -> lightness(evaluator.apply(new Lab(l, 0, 0).toXyz().toArray())[1]);
  }

  private static double asked(int step) {
    return 100.0 * step / (RAMP_STEPS - 1);
  }

  private static double lightness(double luminance) {
    return new Xyz(0, luminance, 0).toLab().l();
  }

  private static double luminance(double lightness) {
    return new Lab(lightness, 0, 0).toXyz().y();
  }
}
