package org.inkwright.internal.kernels.vector;

import static jdk.incubator.vector.VectorOperators.GT;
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

  private static FloatVector at(float[] plane, int i) {
    return FloatVector.fromArray(FLOATS, plane, i);
  }

  float[] set(float[] out, float[] x) {
    System.arraycopy(x, 0, out, 0, length);
    return out;
  }

  float[] add(float[] out, float[] x, float[] y) {
    for (int i = 0; i < length; i += WIDTH) {
      at(x, i).add(at(y, i)).intoArray(out, i);
    }
    return out;
  }

  float[] subtract(float[] out, float[] x, float[] y) {
    for (int i = 0; i < length; i += WIDTH) {
      at(x, i).sub(at(y, i)).intoArray(out, i);
    }
    return out;
  }

  float[] multiply(float[] out, float[] x, float[] y) {
    Planes.multiply(x, y, out, length);
    return out;
  }

  float[] divide(float[] out, float[] x, float[] y) {
    for (int i = 0; i < length; i += WIDTH) {
      at(x, i).div(at(y, i)).intoArray(out, i);
    }
    return out;
  }

  /** out = factor * x + offset. */
  float[] line(float[] out, float[] x, double factor, double offset) {
    FloatVector slope = FloatVector.broadcast(FLOATS, (float) factor);
    FloatVector start = FloatVector.broadcast(FLOATS, (float) offset);
    for (int i = 0; i < length; i += WIDTH) {
      at(x, i).fma(slope, start).intoArray(out, i);
    }
    return out;
  }

  /** sum += x * y. */
  float[] addProduct(float[] sum, float[] x, float[] y) {
    for (int i = 0; i < length; i += WIDTH) {
      at(x, i).fma(at(y, i), at(sum, i)).intoArray(sum, i);
    }
    return sum;
  }

  /** sum -= x * y. */
  float[] subtractProduct(float[] sum, float[] x, float[] y) {
    for (int i = 0; i < length; i += WIDTH) {
      at(sum, i).sub(at(x, i).mul(at(y, i))).intoArray(sum, i);
    }
    return sum;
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
    for (int i = 0; i < length; i += WIDTH) {
      at(x, i).sqrt().intoArray(out, i);
    }
    return out;
  }

  float[] abs(float[] out, float[] x) {
    for (int i = 0; i < length; i += WIDTH) {
      at(x, i).abs().intoArray(out, i);
    }
    return out;
  }

  /** out = x > y ? above : otherwise. */
  float[] choose(float[] out, float[] x, float[] y, float[] above, float[] otherwise) {
    for (int i = 0; i < length; i += WIDTH) {
      at(otherwise, i).blend(at(above, i), at(x, i).compare(GT, at(y, i))).intoArray(out, i);
    }
    return out;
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
      sum = sum.add(at(flags, i));
    }
    return (int) sum.reduceLanes(VectorOperators.ADD);
  }
}
