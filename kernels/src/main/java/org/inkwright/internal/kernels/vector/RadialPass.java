package org.inkwright.internal.kernels.vector;

import static org.inkwright.internal.kernels.vector.Lanes.FLOATS;
import static org.inkwright.internal.kernels.vector.Lanes.WIDTH;

import jdk.incubator.vector.FloatVector;
import org.inkwright.internal.kernels.stage.Radial;

/** Runs a {@link Radial}: the bumps of four centres at a time, then their columns of its matrix. */
final class RadialPass implements Pass {
  private static final float LOG2_OF_E = (float) (1 / Math.log(2));

  private final int inputs;
  private final float[] centers;
  private final MatrixPass sum;

  RadialPass(Radial radial) {
    inputs = radial.inputs();
    centers = new float[radial.centers().length];
    for (int i = 0; i < centers.length; i++) {
      centers[i] = (float) radial.centers()[i];
    }
    sum = new MatrixPass(radial.weights());
  }

  @Override
  public void run(Block block) {
    int count = centers.length / inputs;
    float[] distance = block.cornerWeight;
    sum.start(block);
    for (int first = 0; first < count; first += MatrixPass.COLUMNS) {
      for (int k = 0; k < Math.min(MatrixPass.COLUMNS, count - first); k++) {
        measure(block.planes, (first + k) * inputs, distance, block.length);
        Planes.exp2(distance, -LOG2_OF_E, block.batchWeights[k], block.length);
        shape(distance, block.batchWeights[k], block.length);
      }
      sum.addColumns(first, block.batchWeights, 0, block);
    }
    block.swap();
  }

  private void measure(float[][] planes, int center, float[] distance, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      FloatVector squared = FloatVector.zero(FLOATS);
      for (int c = 0; c < inputs; c++) {
        FloatVector gap = FloatVector.fromArray(FLOATS, planes[c], i).sub(centers[center + c]);
        squared = gap.fma(gap, squared);
      }
      squared.sqrt().intoArray(distance, i);
    }
  }

  /** Turns e^-r into {@link Radial#bump}. */
  private static void shape(float[] distance, float[] bump, int length) {
    FloatVector one = FloatVector.broadcast(FLOATS, 1f);
    FloatVector third = FloatVector.broadcast(FLOATS, 1f / 3);
    for (int i = 0; i < length; i += WIDTH) {
      FloatVector r = FloatVector.fromArray(FLOATS, distance, i);
      r.fma(r.fma(third, one), one).mul(FloatVector.fromArray(FLOATS, bump, i)).intoArray(bump, i);
    }
  }
}
