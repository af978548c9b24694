package org.inkwright.internal.kernels.vector;

import static org.inkwright.internal.kernels.vector.Lanes.FLOATS;
import static org.inkwright.internal.kernels.vector.Lanes.WIDTH;

import jdk.incubator.vector.FloatVector;

/** Arithmetic on whole planes. A result may be written over any argument. */
final class Planes {
  private Planes() {}

  /** out = factor * x + offset. */
  static void affine(float[] x, float factor, float offset, float[] out, int length) {
    FloatVector factors = FloatVector.broadcast(FLOATS, factor);
    FloatVector offsets = FloatVector.broadcast(FLOATS, offset);
    for (int i = 0; i < length; i += WIDTH) {
      FloatVector.fromArray(FLOATS, x, i).fma(factors, offsets).intoArray(out, i);
    }
  }

  /** sum += factor * x. */
  static void addScaled(float[] x, float factor, float[] sum, int length) {
    FloatVector factors = FloatVector.broadcast(FLOATS, factor);
    for (int i = 0; i < length; i += WIDTH) {
      FloatVector before = FloatVector.fromArray(FLOATS, sum, i);
      FloatVector.fromArray(FLOATS, x, i).fma(factors, before).intoArray(sum, i);
    }
  }
}
