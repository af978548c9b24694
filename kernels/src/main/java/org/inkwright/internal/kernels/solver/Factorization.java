package org.inkwright.internal.kernels.solver;

import java.util.Arrays;
import org.inkwright.internal.kernels.routine.Value;

/**
 * A damped curvature as L D Lᵀ, for the inks that are free to move. A held ink has 0 in place of 1
 * / D, which takes it out of the equations.
 */
final class Factorization {
  /** L, below its diagonal of ones. */
  private final Value[][] lower;

  private final Value[] reciprocalPivot;

  /** Takes 1 for each free ink, and 0 for each held one. */
  Factorization(Quadratic cost, Value damping, Value[] free) {
    lower = new Value[free.length][free.length];
    reciprocalPivot = new Value[free.length];
    for (int i = 0; i < free.length; i++) {
      // This is row i of L D.
      Value[] scaled = new Value[i + 1];
      for (int j = 0; j <= i; j++) {
        scaled[j] = cost.curvature(i, j);
        for (int k = 0; k < j; k++) {
          scaled[j] = scaled[j].minus(scaled[k].times(lower[j][k]));
        }
        if (j < i) {
          lower[i][j] = scaled[j].times(reciprocalPivot[j]);
        }
      }
      reciprocalPivot[i] = free[i].over(scaled[i].max(0).plus(damping));
    }
  }

  /** The x for which L D Lᵀ x is the given side. It is 0 for the held inks. */
  Value[] solve(Value[] side) {
    Value[] x = Arrays.copyOf(side, side.length, Value[].class);
    for (int i = 0; i < x.length; i++) {
      for (int k = 0; k < i; k++) {
        x[i] = x[i].minus(lower[i][k].times(x[k]));
      }
    }
    for (int i = x.length - 1; i >= 0; i--) {
      x[i] = x[i].times(reciprocalPivot[i]);
      for (int k = i + 1; k < x.length; k++) {
        x[i] = x[i].minus(lower[k][i].times(x[k]));
      }
    }
    return x;
  }
}
