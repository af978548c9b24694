package org.inkwright.internal.kernels.scalar;

import static org.inkwright.internal.kernels.stage.Neugebauer.MAX_INKS;

import org.inkwright.internal.kernels.stage.InkLimits;

/**
 * Finds the least of a damped {@link Quadratic} within ink limits, by the active-set method: move
 * the free inks towards their best until one meets a bound and is held there, and once none does,
 * release those that pull away from theirs.
 */
final class BoundedStep {
  private final boolean[] free = new boolean[MAX_INKS];
  private final double[] slope = new double[MAX_INKS];
  private final double[] move = new double[MAX_INKS];

  /** How the free inks give way when each is pushed down alike. */
  private final double[] giving = new double[MAX_INKS];

  // The curvature as L D Lᵀ. A held ink has 0 for 1 / D, which takes it out of the equations.
  private final double[][] lower = new double[MAX_INKS][MAX_INKS];
  private final double[] pivot = new double[MAX_INKS];
  private final double[] reciprocal = new double[MAX_INKS];

  private int inks;

  /** The push that keeps the total within its limit: that limit's Lagrange multiplier. */
  private double pressure;

  void take(Quadratic cost, double damping, InkLimits limits, double[] from, double[] to) {
    inks = limits.ceilings().length;
    pressure = 0;
    for (int i = 0; i < inks; i++) {
      to[i] = from[i];
      free[i] = from[i] > 0 && from[i] < limits.ceilings()[i];
    }
    boolean arrived = true;
    for (int pass = 0; pass < InkLimits.PASSES; pass++) {
      for (int i = 0; i < inks; i++) {
        slope[i] = cost.slopeAt(i, from, to, inks) + damping * (to[i] - from[i]);
      }
      if (arrived && !release(limits, to) && pass > 0) {
        break;
      }
      factor(cost, damping);
      aim(limits, to);
      arrived = advance(limits, to);
    }
    limits.enforce(to);
  }

  private boolean release(InkLimits limits, double[] at) {
    boolean any = false;
    for (int i = 0; i < inks; i++) {
      double pull = -slope[i] - pressure;
      if (!free[i] && Math.abs(pull) > InkLimits.RELEASE_SLOPE && room(limits, at, i, pull) > 0) {
        free[i] = true;
        any = true;
      }
    }
    return any;
  }

  private static double room(InkLimits limits, double[] at, int ink, double direction) {
    return direction > 0 ? limits.ceilings()[ink] - at[ink] : at[ink];
  }

  private void factor(Quadratic cost, double damping) {
    for (int i = 0; i < inks; i++) {
      for (int j = 0; j <= i; j++) {
        double rest = cost.curvature[i][j];
        for (int k = 0; k < j; k++) {
          rest -= lower[i][k] * lower[j][k] * pivot[k];
        }
        if (j < i) {
          lower[i][j] = rest * reciprocal[j];
        } else {
          pivot[i] = Math.max(rest, 0) + damping;
          reciprocal[i] = free[i] ? 1 / pivot[i] : 0;
        }
      }
    }
  }

  private void solve(double[] x) {
    for (int i = 0; i < inks; i++) {
      for (int k = 0; k < i; k++) {
        x[i] -= lower[i][k] * x[k];
      }
    }
    for (int i = inks - 1; i >= 0; i--) {
      x[i] *= reciprocal[i];
      for (int k = i + 1; k < inks; k++) {
        x[i] -= lower[k][i] * x[k];
      }
    }
  }

  /** Sets the move to the free inks' best, pushed down just enough to keep the total. */
  private void aim(InkLimits limits, double[] at) {
    for (int i = 0; i < inks; i++) {
      move[i] = -slope[i];
      giving[i] = 1;
    }
    solve(move);
    solve(giving);
    double excess = -limits.total();
    double give = 0;
    for (int i = 0; i < inks; i++) {
      excess += at[i] + move[i];
      give += giving[i];
    }
    pressure = excess > 0 && give > 0 ? excess / give : 0;
    for (int i = 0; i < inks; i++) {
      move[i] -= pressure * giving[i];
    }
  }

  /** Moves as far as the bounds allow, and says whether that was all the way. */
  private boolean advance(InkLimits limits, double[] at) {
    double share = 1;
    for (int i = 0; i < inks; i++) {
      share = Math.min(share, reach(limits, at, i));
    }
    for (int i = 0; i < inks; i++) {
      if (share < 1 && reach(limits, at, i) <= share) {
        free[i] = false;
        at[i] = move[i] > 0 ? limits.ceilings()[i] : 0;
      } else {
        at[i] += share * move[i];
      }
    }
    return share == 1;
  }

  private double reach(InkLimits limits, double[] at, int ink) {
    return move[ink] == 0 ? 1 : room(limits, at, ink, move[ink]) / Math.abs(move[ink]);
  }
}
