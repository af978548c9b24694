package org.inkwright.internal.math;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.inkwright.internal.kernels.stage.Matrix;

/** Algebra on {@link Matrix} stages. */
public final class Matrices {
  private Matrices() {}

  /** The one map that does {@code first} and then {@code second}. */
  public static Matrix compose(Matrix first, Matrix second) {
    DMatrixRMaj outer = linearPart(second);
    DMatrixRMaj offset = new DMatrixRMaj(second.offset());
    CommonOps_DDRM.multAdd(outer, new DMatrixRMaj(first.offset()), offset);
    return new Matrix(CommonOps_DDRM.mult(outer, linearPart(first), null).data, offset.data);
  }

  /** Whether a square map can be undone with any accuracy. */
  public static boolean isInvertible(Matrix matrix) {
    return Math.abs(CommonOps_DDRM.det(linearPart(matrix))) > 1e-9;
  }

  /** The map that undoes an invertible one. */
  public static Matrix invert(Matrix matrix) {
    DMatrixRMaj inverse = linearPart(matrix);
    CommonOps_DDRM.invert(inverse);
    DMatrixRMaj offset = new DMatrixRMaj(matrix.outputs(), 1);
    CommonOps_DDRM.mult(-1, inverse, new DMatrixRMaj(matrix.offset()), offset);
    return new Matrix(inverse.data, offset.data);
  }

  /** The linear map with a column of X for each output, as the solution of AX = B has them. */
  public static Matrix ofColumns(DMatrixRMaj x) {
    return Matrix.linear(x.numCols, CommonOps_DDRM.transpose(x, null).data);
  }

  /** One matrix above another. */
  public static DMatrixRMaj stack(DMatrixRMaj upper, DMatrixRMaj lower) {
    DMatrixRMaj both = new DMatrixRMaj(1, 1);
    CommonOps_DDRM.concatRows(upper, lower, both);
    return both;
  }

  private static DMatrixRMaj linearPart(Matrix matrix) {
    return new DMatrixRMaj(matrix.outputs(), matrix.inputs(), true, matrix.coefficients());
  }
}
