package org.inkwright.internal.math;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.ejml.simple.SimpleMatrix;

/** Linear least squares, never through the normal equations, which square the condition number. */
public final class LeastSquares {
  private LeastSquares() {}

  /** A = U diag(values) V', with the values falling, and U as wide as there are values. */
  public record Svd(SimpleMatrix u, double[] values, SimpleMatrix v) {
    /** Decomposes a matrix. With {@code full}, U and V are square. */
    public static Svd of(DMatrixRMaj a, boolean full) {
      SingularValueDecomposition_F64<DMatrixRMaj> svd =
          DecompositionFactory_DDRM.svd(a.numRows, a.numCols, true, true, !full);
      if (!svd.decompose(a.copy())) {
        throw new ArithmeticException("the singular value decomposition did not converge");
      }
      DMatrixRMaj u = svd.getU(null, false);
      DMatrixRMaj v = svd.getV(null, false);
      double[] values = Arrays.copyOf(svd.getSingularValues(), Math.min(a.numRows, a.numCols));
      SingularOps_DDRM.descendingOrder(u, false, values, values.length, v, false);
      return new Svd(SimpleMatrix.wrap(u), values, SimpleMatrix.wrap(v));
    }

    /** How many values are more than rounding. */
    public int rank() {
      return (int) Arrays.stream(values).filter(value -> value > 1e-10 * values[0]).count();
    }

    /** The pseudo-inverse, cut to a rank, times B. */
    public SimpleMatrix solve(SimpleMatrix b, int rank) {
      double[] reciprocals = Arrays.stream(values, 0, rank).map(value -> 1 / value).toArray();
      return v.cols(0, rank)
          .mult(SimpleMatrix.diag(reciprocals))
          .mult(u.cols(0, rank).transpose().mult(b));
    }
  }

  /** The V of A's singular value decomposition, which takes a fraction of the time without U. */
  public static SimpleMatrix principalAxes(DMatrixRMaj a) {
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(a.numRows, a.numCols, false, true, true);
    if (!svd.decompose(a.copy())) {
      throw new ArithmeticException("the singular value decomposition did not converge");
    }
    DMatrixRMaj v = svd.getV(null, false);
    SingularOps_DDRM.descendingOrder(
        null, false, svd.getSingularValues(), svd.numberOfSingularValues(), v, false);
    return SimpleMatrix.wrap(v);
  }

  /** The shortest X that minimises |AX - B|, by SVD, so that A need not have full rank. */
  public static DMatrixRMaj solve(DMatrixRMaj a, DMatrixRMaj b) {
    Svd svd = Svd.of(a, false);
    return svd.solve(SimpleMatrix.wrap(b), svd.rank()).getDDRM();
  }

  /** The X that minimises |AX - B|² + damping² |X|², by QR. The damping must be positive. */
  public static DMatrixRMaj damped(DMatrixRMaj a, DMatrixRMaj b, double damping) {
    DMatrixRMaj tall = Matrices.stack(a, SimpleMatrix.identity(a.numCols).scale(damping).getDDRM());
    LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.qr(tall.numRows, tall.numCols);
    if (!solver.setA(tall)) {
      throw new ArithmeticException("the QR decomposition failed");
    }
    DMatrixRMaj x = new DMatrixRMaj(a.numCols, b.numCols);
    solver.solve(Matrices.stack(b, new DMatrixRMaj(a.numCols, b.numCols)), x);
    return x;
  }

  /**
   * Total least squares for each column of B, which allows for errors in A as well as in B.
   *
   * <p>It is the ordinary solution with the least squared singular value of [A b] taken off each of
   * A's. In directions where A is hardly larger than the residual, that would blow up, and there
   * the ordinary solution stands (truncated TLS). A must have full rank.
   */
  public static DMatrixRMaj total(DMatrixRMaj a, DMatrixRMaj b) {
    Svd svd = Svd.of(a, false);
    double[] sigma = svd.values();
    SimpleMatrix along = svd.u().transpose().mult(SimpleMatrix.wrap(b));
    SimpleMatrix residuals = SimpleMatrix.wrap(b).minus(svd.u().mult(along));
    for (int column = 0; column < b.numCols; column++) {
      double residual = residuals.getColumn(column).normF();
      long sound = Arrays.stream(sigma).filter(value -> value > 2 * residual).count();
      // That singular value is the root of the secular equation, which this iteration closes in on.
      double least = 0;
      for (int step = 0; step < 20; step++) {
        double growth = 1;
        for (int i = 0; i < sound; i++) {
          growth += Math.pow(along.get(i, column), 2) / (sigma[i] * sigma[i] - least);
        }
        least = residual * residual / growth;
      }
      for (int i = 0; i < sigma.length; i++) {
        along.set(
            i,
            column,
            along.get(i, column) * sigma[i] / (sigma[i] * sigma[i] - (i < sound ? least : 0)));
      }
    }
    return svd.v().mult(along).getDDRM();
  }
}
