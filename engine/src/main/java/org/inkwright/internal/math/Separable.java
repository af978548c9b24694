package org.inkwright.internal.math;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Multiplies the values on a grid by one small matrix along each of its axes. */
public final class Separable {
  private Separable() {}

  /**
   * The product.
   *
   * @param values the same number for each node, with the last axis running fastest
   * @param matrices for each axis, a square matrix with a row for each of its nodes
   */
  public static double[] multiply(double[] values, List<DMatrixRMaj> matrices) {
    int length = values.length;
    DMatrixRMaj table = DMatrixRMaj.wrap(1, length, values.clone());
    DMatrixRMaj product = new DMatrixRMaj(1, length);
    int nodes = 1;
    for (DMatrixRMaj matrix : matrices) {
      // The transposition sends this axis to the back, and so brings the next to the front.
      table.reshape(matrix.numRows, length / matrix.numRows);
      CommonOps_DDRM.mult(matrix, table, product);
      CommonOps_DDRM.transpose(product, table);
      nodes *= matrix.numRows;
    }
    // The values of a node, which were last, have come to the front.
    table.reshape(length / nodes, nodes);
    return CommonOps_DDRM.transpose(table, product).data;
  }
}
