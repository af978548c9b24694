package org.inkwright.internal.math;

import org.ejml.simple.SimpleMatrix;

/** Minimises a smooth function of a few dozen variables, by BFGS with a backtracking search. */
public final class Minimizer {
  private Minimizer() {}

  /** A function and its gradient. */
  public interface Objective {
    /** The value at x. The gradient, which arrives as zeros, is filled in. */
    double evaluate(double[] x, double[] gradient);
  }

  /**
   * The best point found. Variables should be scaled so that 1 is a large step.
   *
   * @param tolerance it stops once three steps in a row gain less than this
   */
  public static double[] minimize(
      Objective objective, double[] start, int maxSteps, double tolerance) {
    SimpleMatrix x = new SimpleMatrix(start);
    SimpleMatrix gradient = x.createLike();
    double value = objective.evaluate(start, gradient.getDDRM().data);
    SimpleMatrix identity = SimpleMatrix.identity(start.length);
    SimpleMatrix inverseHessian = identity.divide(gradient.normF() + 1e-12);
    for (int step = 0, idle = 0; step < maxSteps && idle < 3; step++) {
      SimpleMatrix move = inverseHessian.mult(gradient).negative();
      move = move.divide(Math.max(1, move.elementMaxAbs()));
      SimpleMatrix next = x.createLike();
      double reached = objective.evaluate(x.plus(move).getDDRM().data, next.getDDRM().data);
      for (int tries = 0; !(reached <= value + 1e-4 * gradient.dot(move)); tries++) {
        if (tries == 6) {
          return x.getDDRM().data;
        }
        move = move.scale(0.3);
        next.zero();
        reached = objective.evaluate(x.plus(move).getDDRM().data, next.getDDRM().data);
      }
      SimpleMatrix change = next.minus(gradient);
      double curvature = move.dot(change);
      if (curvature > 1e-12) {
        if (step == 0) {
          // Generous, since BFGS mends an estimate that is too large sooner than one too small.
          inverseHessian = identity.scale(4 * curvature / change.dot(change));
        }
        SimpleMatrix mend = identity.minus(move.mult(change.transpose()).divide(curvature));
        inverseHessian =
            mend.mult(inverseHessian)
                .mult(mend.transpose())
                .plus(move.mult(move.transpose()).divide(curvature));
      }
      idle = value - reached < tolerance ? idle + 1 : 0;
      x = x.plus(move);
      gradient = next;
      value = reached;
    }
    return x.getDDRM().data;
  }
}
