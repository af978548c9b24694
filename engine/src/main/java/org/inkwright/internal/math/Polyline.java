package org.inkwright.internal.math;

import java.util.Arrays;
import org.inkwright.internal.kernels.stage.Curve;

/** Straight lines through two points or more, with rising x. It is flat beyond the ends. */
public record Polyline(double[] xs, double[] ys) {
  /** The y at some x. */
  public double at(double x) {
    int found = Arrays.binarySearch(xs, x);
    int below = Math.max(0, Math.min(xs.length - 2, found >= 0 ? found : -found - 2));
    return ys[below]
        + Curve.clamp((x - xs[below]) / (xs[below + 1] - xs[below])) * (ys[below + 1] - ys[below]);
  }
}
