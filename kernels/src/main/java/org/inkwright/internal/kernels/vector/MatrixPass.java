package org.inkwright.internal.kernels.vector;

import static org.inkwright.internal.kernels.vector.Lanes.FLOATS;
import static org.inkwright.internal.kernels.vector.Lanes.WIDTH;

import java.util.Arrays;
import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import org.inkwright.internal.kernels.block.Block;
import org.inkwright.internal.kernels.block.Pass;
import org.inkwright.internal.kernels.stage.Matrix;

/**
 * Runs a {@link Matrix} of any size, three rows at a time, skipping the columns that are zero in
 * all three. Three rows by three vectors of sums stay in registers, even AVX2's, so a column costs
 * nine multiply-adds for six loads. With four vectors C2 spills a sum.
 */
final class MatrixPass implements Pass {
  private static final int ROWS = 3;

  private final Band[] bands;

  /**
   * Three rows.
   *
   * @param coefficients three offsets, and then three for each of the columns
   */
  private record Band(int[] columns, float[] coefficients) {}

  MatrixPass(Matrix matrix) {
    bands = new Band[(matrix.outputs() + ROWS - 1) / ROWS];
    Arrays.setAll(bands, band -> band(matrix, ROWS * band));
  }

  private static Band band(Matrix matrix, int first) {
    int rows = Math.min(ROWS, matrix.outputs() - first);
    int[] columns =
        IntStream.range(0, matrix.inputs())
            .filter(c -> IntStream.range(0, rows).anyMatch(row -> matrix.at(first + row, c) != 0))
            .toArray();
    float[] coefficients = new float[ROWS * (columns.length + 1)];
    for (int row = 0; row < rows; row++) {
      coefficients[row] = (float) matrix.offset()[first + row];
      for (int k = 0; k < columns.length; k++) {
        coefficients[ROWS * (k + 1) + row] = (float) matrix.at(first + row, columns[k]);
      }
    }
    return new Band(columns, coefficients);
  }

  /** Writes whole bands, and so up to two planes more than it has rows. */
  @Override
  public void run(Block block) {
    for (int band = 0; band < bands.length; band++) {
      Band rows = bands[band];
      multiply(
          rows.columns, rows.coefficients, block.planes, block.spare, ROWS * band, block.length);
    }
    block.swap();
  }

  private static void multiply(
      int[] columns, float[] m, float[][] in, float[][] out, int row, int length) {
    float[] xs = out[row];
    float[] ys = out[row + 1];
    float[] zs = out[row + 2];
    for (int start = 0; start < length; start += 3 * WIDTH) {
      // A block is not a whole number of tiles, so the last overlaps the one before.
      int i = Math.min(start, Block.SIZE - 3 * WIDTH);
      FloatVector x0 = FloatVector.broadcast(FLOATS, m[0]);
      FloatVector y0 = FloatVector.broadcast(FLOATS, m[1]);
      FloatVector z0 = FloatVector.broadcast(FLOATS, m[2]);
      FloatVector x1 = x0;
      FloatVector y1 = y0;
      FloatVector z1 = z0;
      FloatVector x2 = x0;
      FloatVector y2 = y0;
      FloatVector z2 = z0;
      for (int k = 0; k < columns.length; k++) {
        float[] plane = in[columns[k]];
        FloatVector mx = FloatVector.broadcast(FLOATS, m[ROWS * k + 3]);
        FloatVector my = FloatVector.broadcast(FLOATS, m[ROWS * k + 4]);
        FloatVector mz = FloatVector.broadcast(FLOATS, m[ROWS * k + 5]);
        FloatVector v = FloatVector.fromArray(FLOATS, plane, i);
        x0 = v.fma(mx, x0);
        y0 = v.fma(my, y0);
        z0 = v.fma(mz, z0);
        v = FloatVector.fromArray(FLOATS, plane, i + WIDTH);
        x1 = v.fma(mx, x1);
        y1 = v.fma(my, y1);
        z1 = v.fma(mz, z1);
        v = FloatVector.fromArray(FLOATS, plane, i + 2 * WIDTH);
        x2 = v.fma(mx, x2);
        y2 = v.fma(my, y2);
        z2 = v.fma(mz, z2);
      }
      x0.intoArray(xs, i);
      x1.intoArray(xs, i + WIDTH);
      x2.intoArray(xs, i + 2 * WIDTH);
      y0.intoArray(ys, i);
      y1.intoArray(ys, i + WIDTH);
      y2.intoArray(ys, i + 2 * WIDTH);
      z0.intoArray(zs, i);
      z1.intoArray(zs, i + WIDTH);
      z2.intoArray(zs, i + 2 * WIDTH);
    }
  }
}
