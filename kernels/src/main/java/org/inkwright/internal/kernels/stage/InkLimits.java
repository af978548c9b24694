package org.inkwright.internal.kernels.stage;

/**
 * How much ink may be put down, where 1 is one solid.
 *
 * @param ceilings for each ink
 * @param total for all together
 */
public record InkLimits(double[] ceilings, double total) {
  /** An ink is lifted off a bound only by a slope steeper than this, and so never by rounding. */
  public static final double RELEASE_SLOPE = 1e-3;

  /** The most changes to the set of inks at their bounds, in one step. */
  public static final int PASSES = 20;

  /** Brings inks within the limits: each is clamped, and then all are scaled down together. */
  public void enforce(double[] inks) {
    double sum = 0;
    for (int i = 0; i < ceilings.length; i++) {
      inks[i] = Math.min(Curve.clamp(inks[i]), ceilings[i]);
      sum += inks[i];
    }
    for (int i = 0; i < ceilings.length && sum > total; i++) {
      inks[i] *= total / sum;
    }
  }
}
