package org.inkwright.internal.math;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.sparse.csc.mult.MatrixVectorMult_DSCC;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.ConjugateGradient;
import org.hipparchus.linear.RealLinearOperator;
import org.hipparchus.linear.RealVector;

/**
 * Damped least squares for a large sparse matrix, by conjugate gradients on the normal equations,
 * whose condition number the damping bounds. A sparse QR decomposition would fill in.
 */
public final class SparseLeastSquares {
  /** Far more than any damped problem needs. */
  private static final int MAX_STEPS = 100_000;

  /** It stops when the gradient is this share of what it was at the start. */
  private static final double TOLERANCE = 1e-5;

  private SparseLeastSquares() {}

  /** A'A + damping² I, which is never formed. */
  private record NormalEquations(DMatrixSparseCSC a, double damping) implements RealLinearOperator {
    double[] solve(double[] b) {
      return new ConjugateGradient(MAX_STEPS, TOLERANCE, false)
          .solve(this, transposeTimes(b))
          .toArray();
    }

    @Override
    public RealVector operate(RealVector x) {
      double[] product = new double[a.numRows];
      MatrixVectorMult_DSCC.mult(a, x.toArray(), 0, product, 0);
      return transposeTimes(product).combineToSelf(1, damping * damping, x);
    }

    private RealVector transposeTimes(double[] y) {
      double[] product = new double[a.numCols];
      MatrixVectorMult_DSCC.mult(y, 0, a, product, 0);
      return new ArrayRealVector(product, false);
    }

    @Override
    public int getRowDimension() {
      return a.numCols;
    }

    @Override
    public int getColumnDimension() {
      return a.numCols;
    }
  }

  /** The X that minimises |AX - B|² + damping² |X|². The damping must be positive. */
  public static DMatrixRMaj damped(DMatrixSparseCSC a, DMatrixRMaj b, double damping) {
    NormalEquations equations = new NormalEquations(a, damping);
    double[][] columns =
        IntStream.range(0, b.numCols)
            .parallel()
            .mapToObj(column -> equations.solve(CommonOps_DDRM.extractColumn(b, column, null).data))
            .toArray(double[][]::new);
    return CommonOps_DDRM.transpose(new DMatrixRMaj(columns), null);
  }
}
