package org.inkwright.internal.kernels.vector;

import org.inkwright.internal.kernels.stage.Matrix;

/** Runs a {@link Matrix}, skipping its zeros. */
final class MatrixPass implements Pass {
  private final float[][] rows;
  private final float[] offset;

  MatrixPass(Matrix matrix) {
    rows = new float[matrix.outputs()][matrix.inputs()];
    offset = new float[matrix.outputs()];
    for (int row = 0; row < rows.length; row++) {
      offset[row] = (float) matrix.offset()[row];
      for (int column = 0; column < matrix.inputs(); column++) {
        rows[row][column] = (float) matrix.at(row, column);
      }
    }
  }

  @Override
  public void run(Block block) {
    for (int row = 0; row < rows.length; row++) {
      float[] factors = rows[row];
      Planes.affine(block.planes[0], factors[0], offset[row], block.spare[row], block.length);
      for (int column = 1; column < factors.length; column++) {
        if (factors[column] != 0) {
          Planes.addScaled(block.planes[column], factors[column], block.spare[row], block.length);
        }
      }
    }
    block.swap();
  }
}
