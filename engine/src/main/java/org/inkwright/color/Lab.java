package org.inkwright.color;

import org.inkwright.internal.kernels.stage.LabConversion;

/**
 * A CIELAB colour (CIE 15).
 *
 * @param l lightness, 0 to 100
 * @param a green to red
 * @param b blue to yellow
 */
public record Lab(double l, double a, double b) {
  /** From L*, a* and b* in an array. */
  public static Lab of(double[] lab) {
    return new Lab(lab[0], lab[1], lab[2]);
  }

  /** C*ab, the distance from neutral. */
  public double chroma() {
    return Math.sqrt(a * a + b * b);
  }

  /** The hue angle in degrees, from 0 up to 360. */
  public double hue() {
    double degrees = Math.toDegrees(Math.atan2(b, a));
    return degrees < 0 ? degrees + 360 : degrees;
  }

  /** XYZ against {@link Xyz#D50}. */
  public Xyz toXyz() {
    return toXyz(Xyz.D50);
  }

  /** XYZ against a given white. */
  public Xyz toXyz(Xyz white) {
    double fy = (l + 16) / 116;
    return new Xyz(
        white.x() * LabConversion.expand(fy + a / 500),
        white.y() * LabConversion.expand(fy),
        white.z() * LabConversion.expand(fy - b / 200));
  }

  /** L*, a* and b* in a new array. */
  public double[] toArray() {
    return new double[] {l, a, b};
  }
}
