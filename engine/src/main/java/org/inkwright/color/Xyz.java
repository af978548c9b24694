package org.inkwright.color;

import org.inkwright.internal.kernels.stage.LabConversion;

/**
 * CIE tristimulus values, on the scale where a perfect white has Y = 1.
 *
 * @param x X
 * @param y Y, the luminance factor
 * @param z Z
 */
public record Xyz(double x, double y, double z) {
  /** D50 as ICC.1 has it: the white of the profile connection space. */
  public static final Xyz D50 = new Xyz(LabConversion.WHITE_X, 1, LabConversion.WHITE_Z);

  /** From X, Y and Z in an array. */
  public static Xyz of(double[] xyz) {
    return new Xyz(xyz[0], xyz[1], xyz[2]);
  }

  /** CIELAB against {@link #D50}. */
  public Lab toLab() {
    return toLab(D50);
  }

  /** CIELAB against a given white. */
  public Lab toLab(Xyz white) {
    double fy = LabConversion.compress(y / white.y);
    return new Lab(
        116 * fy - 16,
        500 * (LabConversion.compress(x / white.x) - fy),
        200 * (fy - LabConversion.compress(z / white.z)));
  }

  /** X, Y and Z in a new array. */
  public double[] toArray() {
    return new double[] {x, y, z};
  }
}
