package org.inkwright.internal.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.inkwright.internal.kernels.pixel.Coding;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.stage.Curve;
import org.inkwright.internal.kernels.stage.Curves;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.kernels.stage.Pipeline;
import org.junit.jupiter.api.Test;

/** Curves with flat ends, raised blacks, corners, steps and reversals, and their inverses. */
@AddLifecycleHook(NeedsBackend.class)
class VectorCurvesTest {
  private static final double STEP = 1.0 / 65535;

  /** Where a curve is steep, the result may be that of an input so many floats away. */
  private static final int ULPS = 4;

  @Property(tries = 200, seed = "1")
  void everyCurveIsFollowedToOneStep(@ForAll long seed) {
    Random random = new Random(seed);
    Curve forward = anyCurve(random);
    Curve curve = random.nextInt(3) == 0 ? forward : forward.inverse();
    float[] input = Conformance.values(random, 4000, 0, 1);
    for (int i = 0; i < input.length; i += 2) {
      // Half of the inputs crowd around the two points where the curve leaves its ends.
      double corner = curve.solve(curve.apply(random.nextInt(2)));
      input[i] = (float) (corner + Math.scalb(random.nextGaussian(), -random.nextInt(24)));
    }
    Pipeline pipeline = Pipeline.of(List.of(Curves.repeat(curve, 1)));
    float[] output = Conformance.run(Conformance.vector(), pipeline, Coding.FLOAT, input);
    for (int i = 0; i < input.length; i++) {
      double slack = ULPS * Math.ulp(input[i]);
      double[] near = {
        curve.apply(input[i] - slack), curve.apply(input[i]), curve.apply(input[i] + slack)
      };
      Arrays.sort(near);
      if (!(output[i] >= near[0] - STEP && output[i] <= near[2] + STEP)) {
        assertThat((double) output[i]).as("at %s", input[i]).isCloseTo(near[1], within(STEP));
      }
    }
  }

  /** The matrix is the identity but for noise, so that colours land on the very corners. */
  @Property(tries = 60, seed = "1")
  void aCurveAndItsInverseGiveTheReferencesLevels(@ForAll long seed) {
    Random random = new Random(seed);
    Pipeline pipeline = thereAndBack(random.nextBoolean() ? toed(random) : sampled(random, false));
    byte[] source = new byte[3 * 256];
    for (int i = 0; i < source.length; i++) {
      source[i] = (byte) (i / 3);
    }
    byte[] expected = new byte[source.length];
    byte[] actual = new byte[source.length];
    Layout rgb = Layout.plain(Coding.UINT8, Layout.Packing.INTERLEAVED, 3);
    Conformance.REFERENCE.compile(pipeline, rgb, rgb).run(source, 0, 0, expected, 0, 0, 256);
    Conformance.vector().compile(pipeline, rgb, rgb).run(source, 0, 0, actual, 0, 0, 256);
    for (int i = 0; i < source.length; i++) {
      assertThat(actual[i] & 0xFF).as("level %d", i / 3).isCloseTo(expected[i] & 0xFF, within(1));
    }
  }

  @Test
  void aFlatTopIsUndoneToWhereItStarts() {
    Curve rising = new Curve.Sampled(new double[] {0, 1, 1}).inverse();
    assertThat(rising.apply(1)).isEqualTo(0.5);
    assertThat(rising.apply(1 - 1e-9)).isCloseTo(0.5, within(1e-8));
    assertThat(new Curve.Sampled(new double[] {1, 1, 0}).inverse().apply(1)).isEqualTo(0.5);
  }

  @Test
  void aFlatStartIsUndoneToZeroWithNoJump() {
    Curve inverse = new Curve.Sampled(new double[] {0, 0, 0, 0.5, 1}).inverse();
    assertThat(inverse.apply(0)).isZero();
    assertThat(inverse.apply(1e-12)).isCloseTo(0, within(STEP));
    assertThat(inverse.apply(0.25)).isCloseTo(0.625, within(STEP));
  }

  static Pipeline thereAndBack(Curve curve) {
    Curves curves = Curves.repeat(curve, 3);
    return Pipeline.of(List.of(curves, Matrix.scale(1 - 1e-12, 1, 1 + 1e-12), curves.inverse()));
  }

  static Curve anyCurve(Random random) {
    return random.nextBoolean() ? parametric(random) : sampled(random, true);
  }

  /** ICC's types 1 and 2, which are flat at 0 or above it until their power starts. */
  private static Curve toed(Random random) {
    double a = 1 + random.nextDouble() / 2;
    double d = random.nextDouble() / 4;
    double black = random.nextInt(2) * random.nextDouble() / 50;
    return new Curve.Parametric(1 + 1.4 * random.nextDouble(), a, -a * d, 0, d, black, black);
  }

  private static Curve parametric(Random random) {
    double scale = 1 + 12 * random.nextDouble();
    double zero = random.nextDouble() * (1 - 1 / scale);
    double slope = 12.92 * scale;
    return switch (random.nextInt(3)) {
      case 0 -> toed(random);
      // The sRGB encoding, squeezed into a part of 0..1 to leave room for colours out of gamut.
      case 1 -> {
        double a = scale * Math.pow(1.055, 2.4);
        double d = zero + 0.0031308 / scale;
        yield new Curve.Parametric(1 / 2.4, a, -a * zero, slope, d, -0.055, -slope * zero);
      }
      // A line and a power that do not meet.
      default ->
          new Curve.Parametric(
              1 + 1.4 * random.nextDouble(), 1, 0, random.nextDouble() / 50, zero, 0.02, 0);
    };
  }

  /** A power that is rounded to 8 or 16 bits, with either end cut flat, either way up. */
  private static Curve sampled(Random random, boolean mayTurnBack) {
    int count = new int[] {3, 17, 256, 1024, 4096}[random.nextInt(5)];
    double from = random.nextInt(2) * random.nextDouble() / 5;
    double to = 1 - random.nextInt(2) * random.nextDouble() / 2;
    double black = random.nextInt(2) * random.nextDouble() / 50;
    double white = 1 - random.nextInt(2) * random.nextDouble() / 10;
    double gamma = 1 + 1.6 * random.nextDouble();
    int levels = random.nextInt(4) == 0 ? 255 : 65535;
    double noise = mayTurnBack && random.nextInt(4) == 0 ? 0.002 : 0;
    boolean falls = random.nextInt(4) == 0;
    return Curve.Sampled.of(
        count,
        x -> {
          double power = Math.pow(Curve.clamp(((falls ? 1 - x : x) - from) / (to - from)), gamma);
          double value = black + (white - black) * power + noise * random.nextGaussian();
          return Math.rint(value * levels) / levels;
        });
  }
}
