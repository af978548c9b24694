package org.inkwright.internal.kernels.vector;

import static org.inkwright.internal.kernels.vector.PlaneMath.ONE;
import static org.inkwright.internal.kernels.vector.PlaneMath.plane;

/**
 * The vector form of {@link org.inkwright.internal.kernels.stage.Ciede2000}. Hues are unit vectors
 * rather than angles, so that it needs no trigonometry.
 */
final class Differences {
  /** The terms of T: an amplitude, and a phase in degrees, for 1 to 4 times the hue. */
  private static final double[][] HARMONICS = {{-0.17, -30}, {0.24, 0}, {0.32, 6}, {-0.20, -63}};

  /** Gives a perfect grey a hue. */
  private static final double NUDGE = 1e-7;

  private final PlaneMath math;
  private final float[] a1 = plane();
  private final float[] a2 = plane();
  private final float[] c1 = plane();
  private final float[] c2 = plane();
  private final float[] chroma = plane();
  private final float[] cos = plane();
  private final float[] sin = plane();
  private final float[] dc = plane();
  private final float[] dh = plane();
  private final float[] x = plane();
  private final float[] y = plane();

  Differences(PlaneMath math) {
    this.math = math;
  }

  float[] squared(float[] out, float[][] one, float[][] other) {
    measureChromas(one[1], one[2], other[1], other[2]);
    float[] stretch = math.line(x, saturation(x), -0.5, 1.5);
    math.line(a1, math.multiply(a1, stretch, one[1]), 1, NUDGE);
    math.line(a2, math.multiply(a2, stretch, other[1]), 1, NUDGE);
    measureChromas(a1, one[2], a2, other[2]);

    // The mean hue halves the angle, so the chord is twice the sine from it to either colour.
    math.addProduct(math.multiply(cos, a1, c2), a2, c1);
    math.addProduct(math.multiply(sin, one[2], c2), other[2], c1);
    math.sqrt(x, math.line(x, math.squaredLength(x, cos, sin), 1, 1e-30));
    math.divide(cos, cos, x);
    math.divide(sin, sin, x);
    math.subtractProduct(math.multiply(dh, cos, other[2]), sin, a2);
    math.multiply(dh, dh, math.sqrt(x, math.divide(x, c1, c2)));
    math.divide(dh, dh, math.line(x, math.multiply(x, hueWeight(out), chroma), 0.015 / 2, 0.5));
    math.divide(dc, math.subtract(dc, c2, c1), math.line(x, chroma, 0.045, 1));

    float[] fromMiddle = math.square(math.line(x, math.add(x, one[0], other[0]), 0.5, -50));
    math.line(
        x, math.divide(x, fromMiddle, math.sqrt(y, math.line(y, fromMiddle, 1, 20))), 0.015, 1);
    math.square(math.divide(out, math.subtract(out, other[0], one[0]), x));
    math.add(out, out, math.squaredLength(x, dc, dh));
    return math.addProduct(out, rotation(a1), math.multiply(dc, dc, dh));
  }

  private void measureChromas(float[] firstA, float[] firstB, float[] secondA, float[] secondB) {
    math.sqrt(c1, math.squaredLength(c1, firstA, firstB));
    math.sqrt(c2, math.squaredLength(c2, secondA, secondB));
    math.line(chroma, math.add(chroma, c1, c2), 0.5, 0);
  }

  /** √(C⁷ / (C⁷ + 25⁷)), with a floor under C that keeps its powers from going subnormal. */
  private float[] saturation(float[] out) {
    float[] ratio = math.line(y, chroma, 1 / 25.0, 1e-5);
    math.square(math.multiply(out, math.multiply(out, ratio, ratio), ratio));
    math.multiply(out, out, ratio);
    return math.sqrt(out, math.divide(out, out, math.add(y, out, ONE)));
  }

  /** T. Each harmonic is the one before, turned by the hue once more. */
  private float[] hueWeight(float[] out) {
    float[] real = math.set(a1, cos);
    float[] imaginary = math.set(a2, sin);
    math.set(out, ONE);
    for (double[] harmonic : HARMONICS) {
      double phase = Math.toRadians(harmonic[1]);
      math.add(out, out, math.line(x, real, harmonic[0] * Math.cos(phase), 0));
      math.add(out, out, math.line(x, imaginary, -harmonic[0] * Math.sin(phase), 0));
      math.multiply(x, real, sin);
      math.subtractProduct(math.multiply(real, real, cos), imaginary, sin);
      math.set(imaginary, math.addProduct(x, imaginary, cos));
    }
    return out;
  }

  /** R_T, by series: for the squared angle from 275° in its squared chord, and then for a sine. */
  private float[] rotation(float[] out) {
    double blue = Math.toRadians(275);
    float[] chord =
        math.add(
            x,
            math.line(x, cos, -2 * Math.cos(blue), 2),
            math.line(y, sin, -2 * Math.sin(blue), 0));
    math.line(y, math.multiply(y, math.line(y, chord, 1 / 560.0, 1 / 90.0), chord), 1, 1 / 12.0);
    math.multiply(y, math.line(y, math.multiply(y, y, chord), 1, 1), chord);
    // Far from blue the result is next to nothing, and its powers would go subnormal.
    Planes.limit(math.line(y, y, Math.pow(Math.toRadians(25), -2), 0), 12, math.length);
    Planes.exp2(y, (float) (-1 / Math.log(2)), y, math.length);
    float[] angle = math.line(a2, y, Math.PI / 3, 0);
    float[] squared = math.multiply(x, angle, angle);
    math.line(
        y, math.multiply(y, math.line(y, squared, -1 / 5040.0, 1 / 120.0), squared), 1, -1 / 6.0);
    math.multiply(angle, angle, math.line(y, math.multiply(y, y, squared), -2, -2));
    return math.multiply(out, saturation(out), angle);
  }
}
