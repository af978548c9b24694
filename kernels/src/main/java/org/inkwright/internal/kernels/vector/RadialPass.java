package org.inkwright.internal.kernels.vector;

import static org.inkwright.internal.kernels.vector.Lanes.FLOATS;
import static org.inkwright.internal.kernels.vector.Lanes.WIDTH;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import org.inkwright.internal.kernels.block.Block;
import org.inkwright.internal.kernels.block.Pass;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.kernels.stage.Radial;

/** Runs a {@link Radial}: the bumps of a batch of centres, then their columns of its matrix. */
final class RadialPass implements Pass {
  private static final float LOG2_OF_E = (float) (1 / Math.log(2));

  /** Centres whose bumps fit in L1 beside the sums. */
  private static final int BATCH = 16;

  private final int inputs;
  private final int outputs;

  /** Floats from one centre to the next: whole fours. */
  private final int pitch;

  private final float[] centers;

  /** For each batch: from the sums so far, and then the batch's bumps, to the new sums. */
  private final MatrixPass[] sums;

  /** Towards one centre's bumps. Called directly, the loops would be inlined into one too large. */
  private interface Step {
    void run(Block block, int center, float[] distance, float[] bumps);
  }

  private final Step[] steps = {
    (block, center, distance, bumps) -> findSquares(block, center, distance),
    (block, center, distance, bumps) -> root(distance, block.length),
    (block, center, distance, bumps) -> Planes.exp2(distance, -LOG2_OF_E, bumps, block.length),
    (block, center, distance, bumps) -> shape(distance, bumps, block.length)
  };

  RadialPass(Radial radial) {
    inputs = radial.inputs();
    pitch = (inputs + 3) / 4 * 4;
    centers = new float[radial.weights().inputs() * pitch];
    for (int i = 0; i < radial.centers().length; i++) {
      centers[i / inputs * pitch + i % inputs] = (float) radial.centers()[i];
    }
    outputs = radial.outputs();
    sums = new MatrixPass[(radial.weights().inputs() + BATCH - 1) / BATCH];
    Arrays.setAll(sums, batch -> new MatrixPass(batchOf(radial.weights(), BATCH * batch)));
  }

  private static Matrix batchOf(Matrix weights, int first) {
    int outputs = weights.outputs();
    int columns = outputs + Math.min(BATCH, weights.inputs() - first);
    double[] coefficients = new double[outputs * columns];
    for (int row = 0; row < outputs; row++) {
      coefficients[row * columns + row] = first == 0 ? 0 : 1;
      for (int k = outputs; k < columns; k++) {
        coefficients[row * columns + k] = weights.at(row, first + k - outputs);
      }
    }
    return new Matrix(coefficients, first == 0 ? weights.offset() : new double[outputs]);
  }

  @Override
  public void run(Block block) {
    Block work = block.inner();
    work.reserve(outputs + BATCH);
    work.hold(block.pixels);
    int count = centers.length / pitch;
    for (int batch = 0; batch < sums.length; batch++) {
      for (int k = 0; k < Math.min(BATCH, count - BATCH * batch); k++) {
        for (Step step : steps) {
          step.run(block, BATCH * batch + k, block.floatScratch[0], work.planes[outputs + k]);
        }
      }
      sums[batch].run(work);
    }
    for (int c = 0; c < outputs; c++) {
      System.arraycopy(work.planes[c], 0, block.planes[c], 0, block.length);
    }
  }

  private void findSquares(Block block, int center, float[] distance) {
    for (int c = 0; c < inputs; c += 4) {
      float[] before = c == 0 ? Block.ZERO : distance;
      addSquares(block.planes, c, center * pitch + c, before, distance, block.length);
    }
  }

  /** Adds the squared gaps of four inputs. Past the last input, plane and centre are both 0. */
  private void addSquares(
      float[][] planes, int first, int center, float[] before, float[] sum, int length) {
    float[] x0 = planes[first];
    float[] x1 = first + 1 < inputs ? planes[first + 1] : Block.ZERO;
    float[] x2 = first + 2 < inputs ? planes[first + 2] : Block.ZERO;
    float[] x3 = first + 3 < inputs ? planes[first + 3] : Block.ZERO;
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
