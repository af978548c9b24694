package org.inkwright.imaging.internal;

import org.inkwright.color.Channels;
import org.inkwright.internal.icc.DescribedSpaces;

/** The colour spaces that ITU-T H.273 numbers, as PNG's cICP chunk names them. */
final class CodePoints {
  // The places of the four codes.
  private static final int PRIMARIES = 0;
  private static final int TRANSFER = 1;
  private static final int MATRIX = 2;
  private static final int FULL_RANGE = 3;

  private CodePoints() {}

  /**
   * The name of the transfer function, if it is for high dynamic range; or else the empty string.
   */
  static String highDynamicRange(byte[] codes) {
    return switch (codes[TRANSFER]) {
      case 16 -> "PQ (SMPTE ST 2084)";
      case 18 -> "HLG (ITU-R BT.2100)";
      default -> "";
    };
  }

  /**
   * The profile for four codes. It throws IllegalArgumentException for any that it does not know.
   */
  static byte[] profile(byte[] codes, Channels channels) {
    if (codes[MATRIX] != 0 || codes[FULL_RANGE] != 1) {
      throw new IllegalArgumentException("it is not full-range RGB");
    }
    String name = "H.273 primaries " + codes[PRIMARIES] + ", transfer " + codes[TRANSFER];
    double[] curve = curve(codes[TRANSFER] & 0xFF);
    return channels.equals(Channels.GRAY)
        ? DescribedSpaces.of(name, curve)
        : DescribedSpaces.of(name, curve, primaries(codes[PRIMARIES] & 0xFF));
  }

  /** Table 2: x and y of white, red, green and blue. */
  static double[] primaries(int code) {
    return switch (code) {
      case 1 -> new double[] {0.3127, 0.329, 0.64, 0.33, 0.3, 0.6, 0.15, 0.06}; // BT.709 and sRGB
      case 5 ->
          new double[] {0.3127, 0.329, 0.64, 0.33, 0.29, 0.6, 0.15, 0.06}; // BT.601, 625 lines
      case 6, 7 -> new double[] {0.3127, 0.329, 0.63, 0.34, 0.31, 0.595, 0.155, 0.07}; // 525 lines
      case 9 -> new double[] {0.3127, 0.329, 0.708, 0.292, 0.17, 0.797, 0.131, 0.046}; // BT.2020
      case 11 -> new double[] {0.314, 0.351, 0.68, 0.32, 0.265, 0.69, 0.15, 0.06}; // DCI-P3
      case 12 -> new double[] {0.3127, 0.329, 0.68, 0.32, 0.265, 0.69, 0.15, 0.06}; // Display P3
      default -> throw new IllegalArgumentException("its primaries are number " + code);
    };
  }

  /** Table 3, from encoded values to light, as g, a, b, c and d of ICC's parametric curve. */
  private static double[] curve(int code) {
    return switch (code) {
      case 1, 6, 14, 15 -> new double[] {1 / 0.45, 1 / 1.099, 0.099 / 1.099, 1 / 4.5, 0.081};
      case 4 -> new double[] {2.2, 1, 0, 0, 0};
      case 5 -> new double[] {2.8, 1, 0, 0, 0};
      case 8 -> new double[] {1, 1, 0, 0, 0};
      case 13 -> new double[] {2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045};
      default -> throw new IllegalArgumentException("its transfer function is number " + code);
    };
  }
}
