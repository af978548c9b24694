package org.inkwright.internal.kernels.vector;

import static org.inkwright.internal.kernels.vector.Lanes.FLOATS;
import static org.inkwright.internal.kernels.vector.Lanes.WIDTH;

import jdk.incubator.vector.FloatVector;
import org.inkwright.internal.kernels.stage.Radial;

/** Runs a {@link Radial}: the bumps of four centres at a time, then their columns of its matrix. */
final class RadialPass implements Pass {
  private static final float LOG2_OF_E = (float) (1 / Math.log(2));

  private final int inputs;

  /** Floats from one centre to the next: whole fours. */
  private final int pitch;

  private final float[] centers;
  private final MatrixPass sum;

  RadialPass(Radial radial) {
    inputs = radial.inputs();
    pitch = (inputs + 3) / 4 * 4;
    centers = new float[radial.weights().inputs() * pitch];
    for (int i = 0; i < radial.centers().length; i++) {
      centers[i / inputs * pitch + i % inputs] = (float) radial.centers()[i];
    }
    sum = new MatrixPass(radial.weights());
  }

  @Override
  public void run(Block block) {
    int count = centers.length / pitch;
    float[] distance = block.cornerWeight;
    sum.start(block);
    for (int first = 0; first < count; first += MatrixPass.COLUMNS) {
      for (int k = 0; k < Math.min(MatrixPass.COLUMNS, count - first); k++) {
        for (int c = 0; c < inputs; c += 4) {
          addSquares(
              block.planes,
              c,
              (first + k) * pitch + c,
              c == 0 ? PlaneMath.ZERO : distance,
              distance,
              block.length);
        }
        root(distance, block.length);
        Planes.exp2(distance, -LOG2_OF_E, block.batchWeights[k], block.length);
        shape(distance, block.batchWeights[k], block.length);
      }
      sum.addColumns(first, block.batchWeights, 0, block);
    }
    block.swap();
  }

  /** Adds the squared gaps of four inputs. Past the last input, plane and centre are both 0. */
  private void addSquares(
      float[][] planes, int first, int center, float[] before, float[] sum, int length) {
    float[] x0 = planes[first];
    float[] x1 = first + 1 < inputs ? planes[first + 1] : PlaneMath.ZERO;
    float[] x2 = first + 2 < inputs ? planes[first + 2] : PlaneMath.ZERO;
    float[] x3 = first + 3 < inputs ? planes[first + 3] : PlaneMath.ZERO;
    FloatVector c0 = FloatVector.broadcast(FLOATS, centers[center]);
    FloatVector c1 = FloatVector.broadcast(FLOATS, centers[center + 1]);
    FloatVector c2 = FloatVector.broadcast(FLOATS, centers[center + 2]);
    FloatVector c3 = FloatVector.broadcast(FLOATS, centers[center + 3]);
    for (int i = 0; i < length; i += WIDTH) {
      FloatVector a = FloatVector.fromArray(FLOATS, x0, i).sub(c0);
      FloatVector b = FloatVector.fromArray(FLOATS, x1, i).sub(c1);
      FloatVector c = FloatVector.fromArray(FLOATS, x2, i).sub(c2);
      FloatVector d = FloatVector.fromArray(FLOATS, x3, i).sub(c3);
      d.fma(d, c.fma(c, b.fma(b, a.fma(a, FloatVector.fromArray(FLOATS, before, i)))))
          .intoArray(sum, i);
    }
  }

  private static void root(float[] plane, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      FloatVector.fromArray(FLOATS, plane, i).sqrt().intoArray(plane, i);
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
