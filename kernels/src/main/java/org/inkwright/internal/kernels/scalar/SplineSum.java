package org.inkwright.internal.kernels.scalar;

import org.inkwright.internal.kernels.stage.Curve;
import org.inkwright.internal.kernels.stage.Spline;

/** Evaluates a {@link Spline} as the plain sum over its nodes. Each thread needs its own. */
final class SplineSum {
  private final double[][] weights = new double[Spline.MAX_INPUTS][Spline.TAPS];
  private final double[][] slopes = new double[Spline.MAX_INPUTS][Spline.TAPS];
  private final int[] strides = new int[Spline.MAX_INPUTS];

  void evaluate(Spline spline, double[] in, double[] out) {
    int first = 0;
    int stride = Spline.VALUES;
    for (int i = spline.inputs() - 1; i >= 0; i--) {
      Spline.Axis axis = spline.axes().get(i);
      double x = Curve.clamp(in[i]);
      first += stride * axis.weigh(axis.position(x), weights[i], slopes[i]);
      for (int tap = 0; tap < Spline.TAPS; tap++) {
        slopes[i][tap] *= axis.density(x);
      }
      strides[i] = stride;
      stride *= axis.nodes();
    }
    for (int c = 0; c < spline.outputs(); c++) {
      out[c] = sum(spline, 0, first + c % Spline.VALUES, c / Spline.VALUES - 1);
    }
  }

  /** The sum over one axis and those after it, with slopes for weights on any derived axis. */
  private double sum(Spline spline, int axis, int at, int derived) {
    if (axis == spline.inputs()) {
      return spline.coefficients()[at];
    }
    double[] factors = axis == derived ? slopes[axis] : weights[axis];
    double sum = 0;
    for (int tap = 0; tap < Spline.TAPS; tap++) {
      sum += factors[tap] * sum(spline, axis + 1, at + tap * strides[axis], derived);
    }
    return sum;
  }
}
