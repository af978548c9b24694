package org.inkwright.internal.kernels.vector;

import static org.inkwright.internal.kernels.vector.Lanes.FLOATS;
import static org.inkwright.internal.kernels.vector.Lanes.WIDTH;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import org.inkwright.internal.kernels.block.Block;
import org.inkwright.internal.kernels.block.Pass;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.kernels.stage.Neugebauer;

/** Runs a {@link Neugebauer} of two levels: a plane of area for each primary, then a matrix. */
final class NeugebauerPass implements Pass {
  private final int inks;
  private final MatrixPass mix;

  NeugebauerPass(Neugebauer stage) {
    inks = stage.inputs();
    int count = stage.count();
    int outputs = stage.outputs();
    double[] transposed = new double[count * outputs];
    Arrays.setAll(transposed, i -> stage.primaries()[i % count * outputs + i / count]);
    mix = new MatrixPass(Matrix.linear(outputs, transposed));
  }

  @Override
  public void run(Block block) {
    findAreas(block, inks, 2);
    mix.run(block);
  }

  /**
   * The vector form of {@link Neugebauer#locate}. It replaces the planes by the areas, and leaves
   * the first primary of each pixel's cell in {@code indices[0]}.
   */
  static void findAreas(Block block, int inks, int levels) {
    block.reserve(1 << inks);
    float[][] areas = block.spare;
    int[] origin = block.indices[0];
    for (int ink = inks - 1, count = 1, stride = 1; ink >= 0; ink--, count *= 2, stride *= levels) {
      block
          .loops
          .tables()
          .split(
              block.planes[ink],
              levels,
              stride,
              count == 1 ? Block.ZEROS : origin,
              origin,
              block.length);
      for (int i = 0; i < count; i++) {
        divide(
            count == 1 ? Block.ONE : areas[i],
            block.planes[ink],
            areas[i],
            areas[count + i],
            block.length);
      }
    }
    block.swap();
  }

  private static void divide(
      float[] whole, float[] coverage, float[] bare, float[] inked, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      FloatVector area = FloatVector.fromArray(FLOATS, whole, i);
      FloatVector covered = area.mul(FloatVector.fromArray(FLOATS, coverage, i));
      area.sub(covered).intoArray(bare, i);
      covered.intoArray(inked, i);
    }
  }
}
