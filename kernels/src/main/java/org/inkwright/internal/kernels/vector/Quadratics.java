package org.inkwright.internal.kernels.vector;

import static org.inkwright.internal.kernels.stage.Neugebauer.MAX_INKS;

/** Each pixel's cost near its inks: after a move d it is cost + 2 slope·d + d·curvature·d. */
final class Quadratics {
  final float[] cost = PlaneMath.plane();
  final float[][] slope = PlaneMath.planes(MAX_INKS);

  /** Symmetric: each entry above the diagonal is the same plane as its mirror. */
  final float[][][] curvature = new float[MAX_INKS][MAX_INKS][];

  private final PlaneMath math;

  Quadratics(PlaneMath math) {
    this.math = math;
    for (int i = 0; i < MAX_INKS; i++) {
      for (int j = 0; j <= i; j++) {
        curvature[i][j] = PlaneMath.plane();
        curvature[j][i] = curvature[i][j];
      }
    }
  }

  void setWhere(float[] flags, Quadratics other, int inks) {
    math.setWhere(cost, flags, other.cost);
    for (int i = 0; i < inks; i++) {
      math.setWhere(slope[i], flags, other.slope[i]);
      for (int j = 0; j <= i; j++) {
        math.setWhere(curvature[i][j], flags, other.curvature[i][j]);
      }
    }
  }

  float[] slopeAfter(float[] out, int ink, float[][] moves, int inks) {
    math.set(out, slope[ink]);
    for (int j = 0; j < inks; j++) {
      math.addProduct(out, curvature[ink][j], moves[j]);
    }
    return out;
  }
}
