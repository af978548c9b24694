package org.inkwright.internal.kernels.vector;

import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static org.inkwright.internal.kernels.vector.Lanes.FLOATS;
import static org.inkwright.internal.kernels.vector.Lanes.WIDTH;

import jdk.incubator.vector.FloatVector;

/** The loops of {@link PlaneMath}. Each reads as many of its operands as it needs. */
enum Elementwise {
  ADD {
    @Override
    void run(float[] out, float[] a, float[] b, float[] c, float[] d, int length) {
      for (int i = 0; i < length; i += WIDTH) {
        fromArray(FLOATS, a, i).add(fromArray(FLOATS, b, i)).intoArray(out, i);
      }
    }
  },
  SUBTRACT {
    @Override
    void run(float[] out, float[] a, float[] b, float[] c, float[] d, int length) {
      for (int i = 0; i < length; i += WIDTH) {
        fromArray(FLOATS, a, i).sub(fromArray(FLOATS, b, i)).intoArray(out, i);
      }
    }
  },
  MULTIPLY {
    @Override
    void run(float[] out, float[] a, float[] b, float[] c, float[] d, int length) {
      for (int i = 0; i < length; i += WIDTH) {
        fromArray(FLOATS, a, i).mul(fromArray(FLOATS, b, i)).intoArray(out, i);
      }
    }
  },
  DIVIDE {
    @Override
    void run(float[] out, float[] a, float[] b, float[] c, float[] d, int length) {
      for (int i = 0; i < length; i += WIDTH) {
        fromArray(FLOATS, a, i).div(fromArray(FLOATS, b, i)).intoArray(out, i);
      }
    }
  },
  LINE {
    @Override
    void run(float[] out, float[] a, float[] b, float[] c, float[] d, int length) {
      FloatVector slope = FloatVector.broadcast(FLOATS, b[0]);
      FloatVector start = FloatVector.broadcast(FLOATS, b[1]);
      for (int i = 0; i < length; i += WIDTH) {
        fromArray(FLOATS, a, i).fma(slope, start).intoArray(out, i);
      }
    }
  },
  ADD_PRODUCT {
    @Override
    void run(float[] out, float[] a, float[] b, float[] c, float[] d, int length) {
      for (int i = 0; i < length; i += WIDTH) {
        fromArray(FLOATS, a, i)
            .fma(fromArray(FLOATS, b, i), fromArray(FLOATS, out, i))
            .intoArray(out, i);
      }
    }
  },
  SUBTRACT_PRODUCT {
    @Override
    void run(float[] out, float[] a, float[] b, float[] c, float[] d, int length) {
      for (int i = 0; i < length; i += WIDTH) {
        fromArray(FLOATS, out, i)
            .sub(fromArray(FLOATS, a, i).mul(fromArray(FLOATS, b, i)))
            .intoArray(out, i);
      }
    }
  },
  SQRT {
    @Override
    void run(float[] out, float[] a, float[] b, float[] c, float[] d, int length) {
      for (int i = 0; i < length; i += WIDTH) {
        fromArray(FLOATS, a, i).sqrt().intoArray(out, i);
      }
    }
  },
  ABS {
    @Override
    void run(float[] out, float[] a, float[] b, float[] c, float[] d, int length) {
      for (int i = 0; i < length; i += WIDTH) {
        fromArray(FLOATS, a, i).abs().intoArray(out, i);
      }
    }
  },
  CHOOSE {
    @Override
    void run(float[] out, float[] a, float[] b, float[] c, float[] d, int length) {
      for (int i = 0; i < length; i += WIDTH) {
        fromArray(FLOATS, d, i)
            .blend(
                fromArray(FLOATS, c, i),
                fromArray(FLOATS, a, i).compare(GT, fromArray(FLOATS, b, i)))
            .intoArray(out, i);
      }
    }
  };

  abstract void run(float[] out, float[] a, float[] b, float[] c, float[] d, int length);
}
