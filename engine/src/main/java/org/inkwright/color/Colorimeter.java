package org.inkwright.color;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns reflectance spectra into colours, for one light and one observer. Immutable.
 *
 * <p>It weighs bands as ASTM E308 and E2022 do: light and observer are multiplied at every
 * nanometre from 360 to 780, and each product is shared among the nearest bands by Lagrange
 * interpolation. So a fluorescent tube's lines count in full, whatever the band spacing. Beyond its
 * first and last bands, a spectrum is taken as flat.
 */
public final class Colorimeter {
  /** D50 and the 2° observer, as in ISO 13655 and ICC profiles. */
  public static final Colorimeter D50 = new Colorimeter(Illuminant.D50, Observer.CIE_1931);

  private static final int FIRST = 360;
  private static final int LAST = 780;

  private record Weights(double[] wavelengths, double[][] rows) {}

  private final Illuminant illuminant;
  private final Observer observer;
  private final Xyz white;

  /** For X, Y and Z, at each nanometre. Y's sum to 1. */
  private final double[][] response = new double[3][LAST - FIRST + 1];

  /** The last ones used: a file's spectra all have the same bands. */
  private volatile @Nullable Weights recent;

  /** Combines a light and an observer. */
  public Colorimeter(Illuminant illuminant, Observer observer) {
    this.illuminant = illuminant;
    this.observer = observer;
    // Straight lines between its bands would widen a tube's lines, and shift its published white.
    double[] lit = illuminant.power().wavelengths();
    double[] power = illuminant.power().values();
    for (int axis = 0; axis < 3; axis++) {
      double[] knots = observer.matchingFunctions().get(axis).wavelengths();
      double[] matching = observer.matchingFunctions().get(axis).values();
      Arrays.setAll(
          response[axis],
          i ->
              dot(Lagrange.shares(lit, FIRST + i), power)
                  * dot(Lagrange.shares(knots, FIRST + i), matching));
    }
    double luminance = Arrays.stream(response[1]).sum();
    if (!(luminance > 0)) {
      throw new IllegalArgumentException(illuminant + " gives no visible light");
    }
    for (double[] row : response) {
      Arrays.setAll(row, i -> row[i] / luminance);
    }
    white = Xyz.of(Stream.of(response).mapToDouble(row -> Arrays.stream(row).sum()).toArray());
  }

  /** The light. */
  public Illuminant illuminant() {
    return illuminant;
  }

  /** The observer. */
  public Observer observer() {
    return observer;
  }

  /** The colour of a perfect white. */
  public Xyz white() {
    return white;
  }

  /** How much each band adds to X, to Y and to Z. */
  public double[][] weights(double[] wavelengths) {
    double[][] rows = new double[3][wavelengths.length];
    for (int nm = FIRST; nm <= LAST; nm++) {
      double[] shares = Lagrange.shares(wavelengths, nm);
      for (int axis = 0; axis < 3; axis++) {
        for (int band = 0; band < shares.length; band++) {
          rows[axis][band] += shares[band] * response[axis][nm - FIRST];
        }
      }
    }
    return rows;
  }

  /** The tristimulus values of a surface. */
  public Xyz toXyz(Spectrum reflectance) {
    Weights weights = recent;
    double[] wavelengths = reflectance.wavelengths();
    if (weights == null || !Arrays.equals(weights.wavelengths, wavelengths)) {
      weights = new Weights(wavelengths, weights(wavelengths));
      recent = weights;
    }
    double[] values = reflectance.values();
    return new Xyz(
        dot(weights.rows[0], values), dot(weights.rows[1], values), dot(weights.rows[2], values));
  }

  /** CIELAB of a surface, against {@link #white}. */
  public Lab toLab(Spectrum reflectance) {
    return toXyz(reflectance).toLab(white());
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Colorimeter that
        && illuminant.equals(that.illuminant)
        && observer == that.observer;
  }

  @Override
  public int hashCode() {
    return Objects.hash(illuminant, observer);
  }

  /** Such as "D50/2°". */
  @Override
  public String toString() {
    return illuminant + "/" + observer.degrees() + "°";
  }
}
