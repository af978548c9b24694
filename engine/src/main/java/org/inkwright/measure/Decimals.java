package org.inkwright.measure;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes numbers the same way in every locale. */
final class Decimals {
  private Decimals() {}

  /** Rounded to at most so many decimals, with no exponent and no trailing zeros. */
  static String shortest(double value, int decimals) {
    return BigDecimal.valueOf(value)
        .setScale(decimals, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }
}
