package org.inkwright.internal.kernels.scalar;

import static org.inkwright.internal.kernels.stage.Neugebauer.MAX_INKS;

/** A cost near some inks: after a move d it is cost + 2 slope·d + d·curvature·d. */
final class Quadratic {
  final double[] slope = new double[MAX_INKS];
  final double[][] curvature = new double[MAX_INKS][MAX_INKS];
  double cost;

  /** How far the cost falls from some inks to others. */
  double fall(double[] from, double[] to, int inks) {
    double rise = 0;
    for (int i = 0; i < inks; i++) {
      rise += (to[i] - from[i]) * (slope[i] + slopeAt(i, from, to, inks));
    }
    return -rise;
  }

  double slopeAt(int ink, double[] from, double[] to, int inks) {
    double sum = slope[ink];
    for (int j = 0; j < inks; j++) {
      sum += curvature[ink][j] * (to[j] - from[j]);
    }
    return sum;
  }
}
