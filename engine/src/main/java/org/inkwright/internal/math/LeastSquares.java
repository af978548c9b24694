package org.inkwright.internal.math;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/** Linear least squares, never through the normal equations, which square the condition number. */
public final class LeastSquares {
  private LeastSquares() {}

  /** The shortest X that minimises |AX - B|, by SVD, so that A need not have full rank. */
  public static DMatrixRMaj solve(DMatrixRMaj a, DMatrixRMaj b) {
    LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.pseudoInverse(true);
    if (!solver.setA(a.copy())) {
      throw new ArithmeticException("the singular value decomposition did not converge");
    }
    DMatrixRMaj x = new DMatrixRMaj(a.numCols, b.numCols);
    solver.solve(b.copy(), x);
    return x;
  }
}
