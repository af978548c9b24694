package org.inkwright.color;

import java.util.Arrays;
import org.inkwright.internal.math.Polyline;
import org.jspecify.annotations.Nullable;

/** Values at rising wavelengths, at any spacing: reflectance (1 is a perfect white) or power. */
public final class Spectrum {
  private final double[] wavelengths;
  private final double[] values;

  /**
   * Copies both arrays.
   *
   * @param wavelengths two or more, in nanometres
   */
  public Spectrum(double[] wavelengths, double[] values) {
    if (wavelengths.length < 2 || wavelengths.length != values.length) {
      throw new IllegalArgumentException(
          values.length + " values at " + wavelengths.length + " wavelengths are no spectrum");
    }
    for (int band = 1; band < wavelengths.length; band++) {
      if (!(wavelengths[band] > wavelengths[band - 1])) {
        throw new IllegalArgumentException(
            "wavelengths must rise, and " + wavelengths[band] + " does not");
      }
    }
    this.wavelengths = wavelengths.clone();
    this.values = values.clone();
  }

  /** Its wavelengths in nanometres, in a new array. */
  public double[] wavelengths() {
    return wavelengths.clone();
  }

  /** Its values, in a new array. */
  public double[] values() {
    return values.clone();
  }

  /** The value at any wavelength: linear between bands, and that of the nearest end beyond them. */
  public double at(double wavelength) {
    return new Polyline(wavelengths, values).at(wavelength);
  }

  /** The root mean square of the difference from another, over this one's bands. */
  public double rmsDifference(Spectrum other) {
    double sum = 0;
    for (int band = 0; band < values.length; band++) {
      sum += Math.pow(values[band] - other.at(wavelengths[band]), 2);
    }
    return Math.sqrt(sum / values.length);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Spectrum that
        && Arrays.equals(wavelengths, that.wavelengths)
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return values.length
        + " bands, "
        + wavelengths[0]
        + " to "
        + wavelengths[values.length - 1]
        + " nm";
  }
}
