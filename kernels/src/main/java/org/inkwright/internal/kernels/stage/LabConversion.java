package org.inkwright.internal.kernels.stage;

/** CIE 15's conversions between XYZ (Y of white is 1) and CIELAB, under ICC's D50. Unbounded. */
public enum LabConversion implements Stage {
  XYZ_TO_LAB,
  LAB_TO_XYZ;

  /** X of the profile connection space's white. */
  public static final double WHITE_X = 0.9642;

  /** Z of the profile connection space's white. */
  public static final double WHITE_Z = 0.8249;

  /** The value of f at which its straight toe meets the cube root. */
  public static final double KNEE = 6.0 / 29;

  /** The toe is f(t) = TOE_SLOPE * t + TOE_OFFSET. */
  public static final double TOE_SLOPE = 841.0 / 108;

  /** f(0). */
  public static final double TOE_OFFSET = 4.0 / 29;

  /** CIELAB's compression of a tristimulus value relative to white. */
  public static double compress(double t) {
    return t > KNEE * KNEE * KNEE ? Math.cbrt(t) : TOE_SLOPE * t + TOE_OFFSET;
  }

  /** The inverse of {@link #compress}. */
  public static double expand(double f) {
    return f > KNEE ? f * f * f : (f - TOE_OFFSET) / TOE_SLOPE;
  }

  @Override
  public int inputs() {
    return 3;
  }

  @Override
  public int outputs() {
    return 3;
  }

  @Override
  public String toString() {
    return this == XYZ_TO_LAB ? "XYZ to Lab" : "Lab to XYZ";
  }
}
