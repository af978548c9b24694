package org.inkwright.internal.math;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;

/**
 * Minimises a smooth function of a few dozen variables, by BFGS with a backtracking line search
 * (Nocedal and Wright, Numerical Optimization, algorithms 3.1 and 6.1).
 *
 * <p>It keeps its point and its estimate of the curvature, so a search on a similar function can
 * carry on from the last. Variables should be scaled so that 1 is a large step.
 *
 * <p>Each evaluation is a matrix decomposition, so their number decides a fit's time. Hipparchus
 * has BFGS only inside its constrained solvers, and its conjugate gradients need up to three times
 * as many evaluations to reach a worse fit.
 */
public final class Minimizer {
  /** A step must gain this share of what the slope promised (Armijo's condition). */
  private static final double SUFFICIENT_GAIN = 1e-4;

  private static final double BACKTRACK = 0.3;
  private static final int MAX_BACKTRACKS = 6;
  private static final int MAX_IDLE_STEPS = 3;

  /** Slopes and curvatures below this are rounding. */
  private static final double TINY = 1e-12;

  /** BFGS mends an estimate that is too large sooner than one too small, so the first is raised. */
  private static final double GENEROSITY = 4;

  private final DMatrixRMaj inverseHessian;
  private boolean hasMoved;
  private DMatrixRMaj x;

  /** A function and its gradient. */
  public interface Objective {
    /** The value at x. The gradient, which arrives as zeros, is filled in. */
    double evaluate(double[] x, double[] gradient);
  }

  private record Probe(DMatrixRMaj x, double value, DMatrixRMaj gradient) {
    static Probe of(Objective objective, DMatrixRMaj x) {
      DMatrixRMaj gradient = x.createLike();
      return new Probe(x, objective.evaluate(x.data, gradient.data), gradient);
    }
  }

  /** Starts at a point, knowing nothing of the curvature. */
  public Minimizer(double[] start) {
    x = new DMatrixRMaj(start);
    inverseHessian = new DMatrixRMaj(start.length, start.length);
  }

  /**
   * Goes downhill from where it stands, and returns the best point found.
   *
   * @param tolerance it stops once three steps in a row gain less than this
   */
  public double[] minimize(Objective objective, int maxSteps, double tolerance) {
    Probe here = Probe.of(objective, x);
    if (!hasMoved) {
      setInverseHessian(1 / (NormOps_DDRM.normF(here.gradient) + TINY));
    }
    for (int step = 0, idle = 0; step < maxSteps && idle < MAX_IDLE_STEPS; step++) {
      Probe next = searchLine(objective, here);
      if (next.value >= here.value) {
        break;
      }
      learnCurvature(
          CommonOps_DDRM.subtract(next.x, here.x, null),
          CommonOps_DDRM.subtract(next.gradient, here.gradient, null));
      idle = here.value - next.value < tolerance ? idle + 1 : 0;
      here = next;
      hasMoved = true;
    }
    x = here.x;
    return x.data.clone();
  }

  /** A lower point along the quasi-Newton direction, or the same point if there is none. */
  private Probe searchLine(Objective objective, Probe here) {
    DMatrixRMaj uphill = CommonOps_DDRM.mult(inverseHessian, here.gradient, null);
    double slope = CommonOps_DDRM.dot(here.gradient, uphill);
    double length = 1 / Math.max(1, CommonOps_DDRM.elementMaxAbs(uphill));
    for (int tries = 0; tries <= MAX_BACKTRACKS; tries++, length *= BACKTRACK) {
      Probe next = Probe.of(objective, CommonOps_DDRM.add(here.x, -length, uphill, null));
      if (next.value <= here.value - SUFFICIENT_GAIN * length * slope) {
        return next;
      }
    }
    return here;
  }

  /**
   * For a step s that changed the gradient by y, H becomes (I - ρsy')H(I - ρys') + ρss', with ρ = 1
   * / s'y. That equals H + us' + su', with u = ρ(1 + ρy'Hy)s / 2 - ρHy.
   */
  private void learnCurvature(DMatrixRMaj s, DMatrixRMaj y) {
    double curvature = CommonOps_DDRM.dot(s, y);
    if (curvature <= TINY) {
      return;
    }
    if (!hasMoved) {
      setInverseHessian(GENEROSITY * curvature / CommonOps_DDRM.dot(y, y));
    }
    double rho = 1 / curvature;
    DMatrixRMaj hy = CommonOps_DDRM.mult(inverseHessian, y, null);
    DMatrixRMaj u =
        CommonOps_DDRM.add(rho * (1 + rho * CommonOps_DDRM.dot(y, hy)) / 2, s, -rho, hy, null);
    CommonOps_DDRM.multAddTransB(u, s, inverseHessian);
    CommonOps_DDRM.multAddTransB(s, u, inverseHessian);
  }

  private void setInverseHessian(double diagonal) {
    CommonOps_DDRM.setIdentity(inverseHessian);
    CommonOps_DDRM.scale(diagonal, inverseHessian);
  }
}
