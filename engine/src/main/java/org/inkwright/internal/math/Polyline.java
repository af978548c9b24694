package org.inkwright.internal.math;

import java.util.Arrays;
import org.inkwright.internal.kernels.stage.Curve;

/** Straight lines through two points or more, with rising x. It is flat beyond the ends. */
public record Polyline(double[] xs, double[] ys) {
  /** The interval between rising knots that holds x, or the nearest one. */
  public static int interval(double[] knots, double x) {
    int found = Arrays.binarySearch(knots, x);
    return Math.max(0, Math.min(knots.length - 2, found >= 0 ? found : -found - 2));
  }

  /** The y at some x. */
  public double at(double x) {
    int below = interval(xs, x);
    return ys[below]
        + Curve.clamp((x - xs[below]) / (xs[below + 1] - xs[below])) * (ys[below + 1] - ys[below]);
  }
}
