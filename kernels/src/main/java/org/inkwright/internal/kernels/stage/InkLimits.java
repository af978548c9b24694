package org.inkwright.internal.kernels.stage;

import java.util.Arrays;

/**
 * How much ink may be put down, where 1 is one solid.
 *
 * @param ceilings for each ink
 * @param total for all together
 */
public record InkLimits(double[] ceilings, double total) {
  /** Whether the inks can reach the total at all. */
  public boolean limitsTotal() {
    return total < Arrays.stream(ceilings).sum();
  }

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
