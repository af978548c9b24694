package org.inkwright.internal.kernels.vector;

import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.LT;
import static org.inkwright.internal.kernels.vector.Lanes.FLOATS;
import static org.inkwright.internal.kernels.vector.Lanes.INTS;
import static org.inkwright.internal.kernels.vector.Lanes.WIDTH;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/**
 * Finds the simplex around each pixel, without branches: the walk across the cell that steps first
 * along the axis with the largest fraction.
 *
 * <p>It takes the cell's first node in {@code indices[0]} and the fractions in the planes, and
 * leaves the node and the weight of each vertex in the block's indices and weights.
 */
final class Simplex {
  private Simplex() {}

  /** Works on the axes from {@code first} on. Weights sum to {@code total}. */
  static void find(Block block, int first, int[] strides, float total) {
    float[][] fractions = block.planes;
    int[][] indices = block.indices;
    int axes = strides.length - first;
    if (axes == 3) {
      tetrahedron(block, first, strides, total);
      return;
    }
    for (int axis = 0; axis < axes; axis++) {
      Arrays.fill(indices[axis + 1], 0, block.length, strides[first + axis]);
      for (int k = axis; k > 0; k--) {
        int at = first + k;
        order(fractions[at - 1], fractions[at], indices[k], indices[k + 1], block.length);
      }
    }
    Arrays.fill(block.weights[0], 0, block.length, total);
    for (int k = 0; k < axes; k++) {
      step(block, k, fractions[first + k], total);
    }
  }

  /** Three axes sort in registers. Where fractions tie, the vertex in doubt has no weight. */
  private static void tetrahedron(Block block, int first, int[] strides, float total) {
    float[] xs = block.planes[first];
    float[] ys = block.planes[first + 1];
    float[] zs = block.planes[first + 2];
    IntVector xStep = IntVector.broadcast(INTS, strides[first]);
    IntVector yStep = IntVector.broadcast(INTS, strides[first + 1]);
    IntVector zStep = IntVector.broadcast(INTS, strides[first + 2]);
    IntVector diagonal = xStep.add(yStep).add(zStep);
    FloatVector whole = FloatVector.broadcast(FLOATS, total);
    int[][] indices = block.indices;
    float[][] weights = block.weights;
    for (int i = 0; i < block.length; i += WIDTH) {
      IntVector x = FloatVector.fromArray(FLOATS, xs, i).reinterpretAsInts();
      IntVector y = FloatVector.fromArray(FLOATS, ys, i).reinterpretAsInts();
      IntVector z = FloatVector.fromArray(FLOATS, zs, i).reinterpretAsInts();
      IntVector most = x.max(y).max(z);
      IntVector least = x.min(y).min(z);
      IntVector middle = x.add(y).add(z).sub(most).sub(least);

      IntVector near = IntVector.fromArray(INTS, indices[0], i);
      IntVector far = near.add(diagonal);
      IntVector firstStep =
          zStep.blend(yStep, y.compare(EQ, most)).blend(xStep, x.compare(EQ, most));
      IntVector lastStep =
          zStep.blend(yStep, y.compare(EQ, least)).blend(xStep, x.compare(EQ, least));
      near.add(firstStep).intoArray(indices[1], i);
      far.sub(lastStep).intoArray(indices[2], i);
      far.intoArray(indices[3], i);

      FloatVector f1 = most.reinterpretAsFloats().mul(whole);
      FloatVector f2 = middle.reinterpretAsFloats().mul(whole);
      FloatVector f3 = least.reinterpretAsFloats().mul(whole);
      whole.sub(f1).intoArray(weights[0], i);
      f1.sub(f2).intoArray(weights[1], i);
      f2.sub(f3).intoArray(weights[2], i);
      f3.intoArray(weights[3], i);
    }
  }

  /** Puts the larger of two fractions first, and its stride with it. */
  private static void order(
      float[] first, float[] second, int[] firstStep, int[] secondStep, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      IntVector a = FloatVector.fromArray(FLOATS, first, i).reinterpretAsInts();
      IntVector b = FloatVector.fromArray(FLOATS, second, i).reinterpretAsInts();
      IntVector aStep = IntVector.fromArray(INTS, firstStep, i);
      IntVector bStep = IntVector.fromArray(INTS, secondStep, i);
      VectorMask<Integer> swap = a.compare(LT, b);
      a.max(b).reinterpretAsFloats().intoArray(first, i);
      a.min(b).reinterpretAsFloats().intoArray(second, i);
      aStep.blend(bStep, swap).intoArray(firstStep, i);
      bStep.blend(aStep, swap).intoArray(secondStep, i);
    }
  }

  /** Steps on from vertex k, which hands the fraction's share of the weight to the next. */
  private static void step(Block block, int k, float[] fraction, float total) {
    int[] index = block.indices[k];
    int[] nextIndex = block.indices[k + 1];
    float[] weight = block.weights[k];
    float[] nextWeight = block.weights[k + 1];
    for (int i = 0; i < block.length; i += WIDTH) {
      IntVector stride = IntVector.fromArray(INTS, nextIndex, i);
      IntVector.fromArray(INTS, index, i).add(stride).intoArray(nextIndex, i);
      FloatVector handed = FloatVector.fromArray(FLOATS, fraction, i).mul(total);
      FloatVector.fromArray(FLOATS, weight, i).sub(handed).intoArray(weight, i);
      handed.intoArray(nextWeight, i);
    }
  }
}
