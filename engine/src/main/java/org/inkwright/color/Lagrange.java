package org.inkwright.color;

import org.inkwright.internal.math.Polyline;

/** The interpolation of ASTM E2022: cubic between bands, and quadratic in the two end intervals. */
final class Lagrange {
  private Lagrange() {}

  /** How much each knot's value counts at x. Beyond the knots, the nearest counts alone. */
  static double[] shares(double[] knots, double x) {
    double inside = Math.max(knots[0], Math.min(knots[knots.length - 1], x));
    int interval = Polyline.interval(knots, inside);
    int first = Math.max(0, interval - 1);
    int last = Math.min(knots.length - 1, interval + 2);
    double[] shares = new double[knots.length];
    for (int i = first; i <= last; i++) {
      shares[i] = 1;
      for (int j = first; j <= last; j++) {
        shares[i] *= j == i ? 1 : (inside - knots[j]) / (knots[i] - knots[j]);
      }
    }
    return shares;
  }
}
