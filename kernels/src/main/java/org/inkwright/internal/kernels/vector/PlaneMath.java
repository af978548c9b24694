package org.inkwright.internal.kernels.vector;

import static jdk.incubator.vector.FloatVector.fromArray;
import static org.inkwright.internal.kernels.vector.Lanes.FLOATS;
import static org.inkwright.internal.kernels.vector.Lanes.WIDTH;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import org.inkwright.internal.kernels.block.Block;

/**
 * One operation on every pixel of a block, so that a long algorithm can be written much as it is
 * for one pixel. The result comes first, is returned, and may be any of the arguments. A plane of
 * flags holds 0 or 1.
 */
final class PlaneMath {
  static final float[] ZERO = Block.ZERO;
  static final float[] ONE = Block.ONE;

  /** Pixels in each plane, in whole vectors. */
  int length;

  private final float[] scalars = new float[2];
  private final Elementwise[] loops = Elementwise.values();

  static float[] constant(double value) {
    float[] plane = plane();
    Arrays.fill(plane, (float) value);
    return plane;
  }

  static float[] plane() {
    return new float[Block.SIZE];
  }

  static float[][] planes(int count) {
    return new float[count][Block.SIZE];
  }

  /** By way of an array, so that C2 cannot tell which loop is called, and compiles each alone. */
  @SuppressWarnings("EnumOrdinal")
  private float[] sweep(Elementwise loop, float[] out, float[] a, float[] b, float[] c, float[] d) {
    loops[loop.ordinal()].run(out, a, b, c, d, length);
    return out;
  }

  float[] set(float[] out, float[] x) {
    System.arraycopy(x, 0, out, 0, length);
    return out;
  }

  float[] add(float[] out, float[] x, float[] y) {
    return sweep(Elementwise.ADD, out, x, y, y, y);
  }

  float[] subtract(float[] out, float[] x, float[] y) {
    return sweep(Elementwise.SUBTRACT, out, x, y, y, y);
  }

  float[] multiply(float[] out, float[] x, float[] y) {
    return sweep(Elementwise.MULTIPLY, out, x, y, y, y);
  }

  float[] divide(float[] out, float[] x, float[] y) {
    return sweep(Elementwise.DIVIDE, out, x, y, y, y);
  }

  /** out = factor * x + offset. */
  float[] line(float[] out, float[] x, double factor, double offset) {
    scalars[0] = (float) factor;
    scalars[1] = (float) offset;
    return sweep(Elementwise.LINE, out, x, scalars, x, x);
  }

  /** sum += x * y. */
  float[] addProduct(float[] sum, float[] x, float[] y) {
    return sweep(Elementwise.ADD_PRODUCT, sum, x, y, y, y);
  }

  /** sum -= x * y. */
  float[] subtractProduct(float[] sum, float[] x, float[] y) {
    return sweep(Elementwise.SUBTRACT_PRODUCT, sum, x, y, y, y);
  }

  /** In place. */
  float[] square(float[] x) {
    return multiply(x, x, x);
  }

  /** out = x² + y², where out is not y. */
  float[] squaredLength(float[] out, float[] x, float[] y) {
    return addProduct(multiply(out, x, x), y, y);
  }

  float[] sqrt(float[] out, float[] x) {
    return sweep(Elementwise.SQRT, out, x, x, x, x);
  }

  float[] abs(float[] out, float[] x) {
    return sweep(Elementwise.ABS, out, x, x, x, x);
  }

  /** out = x > y ? above : otherwise. */
  float[] choose(float[] out, float[] x, float[] y, float[] above, float[] otherwise) {
    return sweep(Elementwise.CHOOSE, out, x, y, above, otherwise);
  }

  /** Copies x to the flagged pixels alone. */
  void setWhere(float[] out, float[] flags, float[] x) {
    choose(out, flags, ZERO, x, out);
  }

  /** The greater; y if x is NaN. */
  float[] max(float[] out, float[] x, float[] y) {
    return choose(out, x, y, x, y);
  }

  /** The lesser; y if x is NaN. */
  float[] min(float[] out, float[] x, float[] y) {
    return choose(out, y, x, x, y);
  }

  /** How many pixels are flagged. */
  int count(float[] flags) {
    FloatVector sum = FloatVector.zero(FLOATS);
    for (int i = 0; i < length; i += WIDTH) {
      sum = sum.add(fromArray(FLOATS, flags, i));
    }
    return (int) sum.reduceLanes(VectorOperators.ADD);
  }
}
