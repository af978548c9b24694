package org.inkwright.internal.kernels.stage;

import java.util.List;

/**
 * A function of all real numbers, in pieces. Unlike a {@link Curve}, it is not held to 0..1.
 *
 * @param breakpoints in rising order; each is the last point of the segment before it
 * @param segments one more than there are breakpoints
 */
public record SegmentedCurve(float[] breakpoints, List<Segment> segments) {
  /** Checks the count, and copies the list. */
  public SegmentedCurve {
    if (segments.size() != breakpoints.length + 1) {
      throw new IllegalArgumentException(
          breakpoints.length + " breakpoints cannot part " + segments.size() + " segments");
    }
    segments = List.copyOf(segments);
  }

  /** The value at x, kept within the range of a float. NaN counts as 0. */
  public double apply(double x) {
    double finite = finite(x);
    int low = 0;
    int high = breakpoints.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (finite > breakpoints[middle]) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return finite(segments.get(low).apply(finite));
  }

  private static double finite(double x) {
    return Double.isNaN(x) ? 0 : Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, x));
  }
}
