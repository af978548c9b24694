package org.inkwright.internal.icc;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import org.inkwright.color.Channels;
import org.inkwright.color.Xyz;
import org.inkwright.internal.kernels.stage.Curve;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.math.Matrices;
import org.inkwright.internal.transform.Adaptation;
import org.inkwright.internal.transform.Stages;

/**
 * The built-in RGB and gray spaces, written as profiles from their published primaries. They are
 * then read like any other, so what is embedded in an image is exactly what converted it.
 */
public final class StandardSpaces {
  /** A fixed date, so that the bytes never vary. */
  static final Instant CREATED = LocalDateTime.of(2026, 1, 1, 0, 0).toInstant(ZoneOffset.UTC);

  private StandardSpaces() {}

  /** IEC 61966-2-1. */
  public static byte[] srgb() {
    return rgb("sRGB", Curve.Parametric.SRGB, Adaptation.D65, 0.64, 0.33, 0.30, 0.60, 0.15, 0.06);
  }

  /** The space of Adobe RGB (1998). */
  public static byte[] adobeRgb() {
    Curve.Parametric gamma = Curve.gamma(563 / 256.0);
    return rgb(
        "Compatible with Adobe RGB (1998)",
        gamma,
        Adaptation.D65,
        0.64,
        0.33,
        0.21,
        0.71,
        0.15,
        0.06);
  }

  /** The DCI-P3 primaries with sRGB's white and curve. */
  public static byte[] displayP3() {
    return rgb(
        "Display P3",
        Curve.Parametric.SRGB,
        Adaptation.D65,
        0.680,
        0.320,
        0.265,
        0.690,
        0.150,
        0.060);
  }

  /** ROMM RGB (ISO 22028-2), with the pure gamma of the ProPhoto profiles in common use. */
  public static byte[] proPhoto() {
    Curve.Parametric gamma = Curve.gamma(1.8);
    return rgb("ProPhoto RGB", gamma, Xyz.D50, 0.7347, 0.2653, 0.1596, 0.8404, 0.0366, 0.0001);
  }

  /** The neutrals of sRGB. */
  public static byte[] gray() {
    return display(Channels.GRAY, "Gray with the sRGB curve")
        .curve("kTRC", Curve.Parametric.SRGB)
        .toBytes();
  }

  /** Gray with a pure power. */
  public static byte[] gray(double gamma) {
    return display(Channels.GRAY, "Gray with a gamma of " + (float) gamma)
        .curve("kTRC", power(gamma))
        .toBytes();
  }

  /** A pure power, and x and y of white, red, green and blue. */
  public static byte[] rgb(double gamma, double[] xy) {
    return rgb("RGB with a gamma of " + (float) gamma, power(gamma), xy);
  }

  /** Any curve, and x and y of white, red, green and blue. */
  static byte[] rgb(String name, Curve.Parametric curve, double[] xy) {
    if (xy.length != 8
        || !(xy[0] > 0.1 && xy[1] > 0.1 && xy[0] + xy[1] < 0.95)
        || !(Math.abs((xy[4] - xy[2]) * (xy[7] - xy[3]) - (xy[6] - xy[2]) * (xy[5] - xy[3]))
            > 1e-3)) {
      throw new IllegalArgumentException(
          Arrays.toString(xy) + " are not the x and y of a white and three primaries");
    }
    return rgb(
        name,
        curve,
        new Xyz(xy[0] / xy[1], 1, (1 - xy[0] - xy[1]) / xy[1]),
        Arrays.copyOfRange(xy, 2, 8));
  }

  private static Curve.Parametric power(double gamma) {
    if (!(gamma >= 0.1 && gamma <= 10)) {
      throw new IllegalArgumentException("a gamma must be from 0.1 to 10, not " + gamma);
    }
    return Curve.gamma(gamma);
  }

  /** The chromaticities are x and y of red, of green and of blue. */
  private static byte[] rgb(String name, Curve.Parametric curve, Xyz white, double... xy) {
    double[] columns = new double[9];
    for (int c = 0; c < 3; c++) {
      columns[c] = xy[2 * c];
      columns[3 + c] = xy[2 * c + 1];
      columns[6 + c] = 1 - xy[2 * c] - xy[2 * c + 1];
    }
    Matrix primaries = Matrix.linear(3, columns);
    Matrix strengths = Matrix.scale(apply(Matrices.invert(primaries), white));
    Matrix adaptation = Adaptation.toD50(white);
    Matrix toXyz = Matrices.compose(Matrices.compose(strengths, primaries), adaptation);

    IccWriter writer =
        display(Channels.RGB, name).numbers("chad", "sf32", adaptation.coefficients());
    double[] rest = Xyz.D50.toArray();
    for (int c = 0; c < 3; c++) {
      // Blue takes up the rounding, so that the stored primaries add up to the stored white.
      double[] primary = new double[3];
      for (int row = 0; row < 3; row++) {
        primary[row] = c < 2 ? Math.rint(toXyz.at(row, c) * 65536) / 65536 : rest[row];
        rest[row] -= primary[row];
      }
      writer.numbers("rgb".charAt(c) + "XYZ", "XYZ", primary).curve("rgb".charAt(c) + "TRC", curve);
    }
    return writer.toBytes();
  }

  private static double[] apply(Matrix matrix, Xyz xyz) {
    return Stages.apply(List.of(matrix), xyz.toArray());
  }

  static IccWriter display(Channels space, String name) {
    return new IccWriter(4, ProfileClass.DISPLAY, space, Channels.XYZ, CREATED)
        .labels(name, "No copyright, use freely")
        .numbers("wtpt", "XYZ", Xyz.D50.toArray());
  }
}
