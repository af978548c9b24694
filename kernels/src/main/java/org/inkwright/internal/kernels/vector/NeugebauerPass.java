package org.inkwright.internal.kernels.vector;

import static jdk.incubator.vector.FloatVector.fromArray;
import static org.inkwright.internal.kernels.vector.Lanes.FLOATS;
import static org.inkwright.internal.kernels.vector.Lanes.WIDTH;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import org.inkwright.internal.kernels.block.Block;
import org.inkwright.internal.kernels.block.Pass;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.kernels.stage.Neugebauer;

/**
 * Runs a {@link Neugebauer} of two levels: the area of each primary in a {@link Tile}, and then a
 * matrix.
 */
final class NeugebauerPass implements Pass {
  private final int inks;
  private final Tile.Band[] bands;

  NeugebauerPass(Neugebauer stage) {
    inks = stage.inputs();
    int count = stage.count();
    int outputs = stage.outputs();
    double[] transposed = new double[count * outputs];
    Arrays.setAll(transposed, i -> stage.primaries()[i % count * outputs + i / count]);
    bands = Tile.Band.of(Matrix.linear(outputs, transposed), 0, count);
  }

  @Override
  public void run(Block block) {
    block.reserve(Tile.ROWS * bands.length);
    Demichel.locate(block, inks, 2, block.indices[0]);
    float[] tile = Tile.of(block, 1 << inks);
    for (int i = 0; i < block.length; i += Tile.PIXELS) {
      findAreas(block.planes, i, tile);
      for (Tile.Band band : bands) {
        band.sum(tile, block.spare, i);
      }
    }
    block.swap();
  }

  /** As {@link Demichel#areas}, for a tile that starts at pixel i. */
  private void findAreas(float[][] coverage, int i, float[] tile) {
    FloatVector whole = FloatVector.broadcast(FLOATS, 1f);
    whole.intoArray(tile, 0);
    whole.intoArray(tile, WIDTH);
    for (int ink = inks - 1, end = Tile.PIXELS; ink >= 0; ink--, end *= 2) {
      FloatVector left = fromArray(FLOATS, coverage[ink], i);
      FloatVector right = fromArray(FLOATS, coverage[ink], i + WIDTH);
      for (int at = 0; at < end; at += Tile.PIXELS) {
        FloatVector area = fromArray(FLOATS, tile, at);
        FloatVector covered = area.mul(left);
        area.sub(covered).intoArray(tile, at);
        covered.intoArray(tile, end + at);
        area = fromArray(FLOATS, tile, at + WIDTH);
        covered = area.mul(right);
        area.sub(covered).intoArray(tile, at + WIDTH);
        covered.intoArray(tile, end + at + WIDTH);
      }
    }
  }
}
