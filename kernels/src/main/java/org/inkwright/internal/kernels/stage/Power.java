package org.inkwright.internal.kernels.stage;

import java.util.Locale;

/** Raises every channel to a positive power. Negative inputs count as 0. */
public record Power(int inputs, double exponent) implements Stage {
  /** Checks the exponent. */
  public Power {
    if (!(exponent > 0) || inputs < 1) {
      throw new IllegalArgumentException(inputs + " channels cannot be raised to " + exponent);
    }
  }

  @Override
  public int outputs() {
    return inputs;
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "power %.3g", exponent);
  }
}
