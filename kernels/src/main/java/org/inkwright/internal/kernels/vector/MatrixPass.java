package org.inkwright.internal.kernels.vector;

import static org.inkwright.internal.kernels.vector.Lanes.FLOATS;
import static org.inkwright.internal.kernels.vector.Lanes.WIDTH;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import org.inkwright.internal.kernels.stage.Matrix;

/**
 * Runs a {@link Matrix} in tiles of three rows by four columns, and skips the tiles that are all
 * zero. A tile does twelve multiply-adds for seven loads, and just fits in AVX2's registers.
 */
final class MatrixPass implements Pass {
  static final int ROWS = 3;
  static final int COLUMNS = 4;

  private final int inputs;

  /** With zeros up to a whole number of tiles. */
  private final float[] offset;

  /** For each band of rows and each of columns, twelve coefficients, or none if all are zero. */
  private final float[][][] tiles;

  MatrixPass(Matrix matrix) {
    inputs = matrix.inputs();
    tiles = new float[(matrix.outputs() + ROWS - 1) / ROWS][(inputs + COLUMNS - 1) / COLUMNS][0];
    offset = new float[ROWS * tiles.length];
    for (int row = 0; row < matrix.outputs(); row++) {
      offset[row] = (float) matrix.offset()[row];
      float[][] band = tiles[row / ROWS];
      for (int column = 0; column < inputs; column++) {
        if (matrix.at(row, column) != 0) {
          band[column / COLUMNS] = Arrays.copyOf(band[column / COLUMNS], ROWS * COLUMNS);
          band[column / COLUMNS][row % ROWS * COLUMNS + column % COLUMNS] =
              (float) matrix.at(row, column);
        }
      }
    }
  }

  @Override
  public void run(Block block) {
    start(block);
    for (int column = 0; column < inputs; column += COLUMNS) {
      addColumns(column, block.planes, column, block);
    }
    block.swap();
  }

  /** Sets the block's spare planes to the offset. */
  void start(Block block) {
    for (int row = 0; row < offset.length; row++) {
      Planes.fill(offset[row], block.spare[row], block.length);
    }
  }

  /** Adds four columns to the block's spare planes, taking their inputs from {@code first} on. */
  void addColumns(int column, float[][] planes, int first, Block block) {
    // A column past the last has no coefficients, but must not read a stale infinity.
    int last = first + Math.min(COLUMNS, inputs - column) - 1;
    for (int band = 0; band < tiles.length; band++) {
      float[] tile = tiles[band][column / COLUMNS];
      if (tile.length > 0) {
        addTile(tile, planes, first, last, block.spare, ROWS * band, block.length);
      }
    }
  }

  private static void addTile(
      float[] tile, float[][] in, int first, int last, float[][] out, int row, int length) {
    float[] in0 = in[first];
    float[] in1 = in[Math.min(first + 1, last)];
    float[] in2 = in[Math.min(first + 2, last)];
    float[] in3 = in[last];
    float[] out0 = out[row];
    float[] out1 = out[row + 1];
    float[] out2 = out[row + 2];
    FloatVector m00 = FloatVector.broadcast(FLOATS, tile[0]);
    FloatVector m01 = FloatVector.broadcast(FLOATS, tile[1]);
    FloatVector m02 = FloatVector.broadcast(FLOATS, tile[2]);
    FloatVector m03 = FloatVector.broadcast(FLOATS, tile[3]);
    FloatVector m10 = FloatVector.broadcast(FLOATS, tile[4]);
    FloatVector m11 = FloatVector.broadcast(FLOATS, tile[5]);
    FloatVector m12 = FloatVector.broadcast(FLOATS, tile[6]);
    FloatVector m13 = FloatVector.broadcast(FLOATS, tile[7]);
    FloatVector m20 = FloatVector.broadcast(FLOATS, tile[8]);
    FloatVector m21 = FloatVector.broadcast(FLOATS, tile[9]);
    FloatVector m22 = FloatVector.broadcast(FLOATS, tile[10]);
    FloatVector m23 = FloatVector.broadcast(FLOATS, tile[11]);
    for (int i = 0; i < length; i += WIDTH) {
      FloatVector a = FloatVector.fromArray(FLOATS, in0, i);
      FloatVector b = FloatVector.fromArray(FLOATS, in1, i);
      FloatVector c = FloatVector.fromArray(FLOATS, in2, i);
      FloatVector d = FloatVector.fromArray(FLOATS, in3, i);
      FloatVector x = FloatVector.fromArray(FLOATS, out0, i);
      FloatVector y = FloatVector.fromArray(FLOATS, out1, i);
      FloatVector z = FloatVector.fromArray(FLOATS, out2, i);
      d.fma(m03, c.fma(m02, b.fma(m01, a.fma(m00, x)))).intoArray(out0, i);
      d.fma(m13, c.fma(m12, b.fma(m11, a.fma(m10, y)))).intoArray(out1, i);
      d.fma(m23, c.fma(m22, b.fma(m21, a.fma(m20, z)))).intoArray(out2, i);
    }
  }
}
