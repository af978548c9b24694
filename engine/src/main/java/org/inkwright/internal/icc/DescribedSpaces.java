package org.inkwright.internal.icc;

import org.inkwright.color.Channels;
import org.inkwright.color.Xyz;
import org.inkwright.internal.kernels.pixel.Coding;
import org.inkwright.internal.kernels.stage.Curve;
import org.inkwright.internal.kernels.stage.LabConversion;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.math.Matrices;
import org.inkwright.internal.transform.Adaptation;

/** Profiles for the colour spaces that image files describe by a few numbers. */
public final class DescribedSpaces {
  // CIELAB's f lies between -0.5 and 1.7 for all that ICC's encoding of Lab holds.
  private static final double LEAST_F = -0.5;
  private static final double GREATEST_F = 1.7;

  /** The XYZ that the encoding's 1 stands for. */
  private static final double XYZ_RANGE = 65535.0 / 0x8000;

  private DescribedSpaces() {}

  /**
   * A gray or RGB space.
   *
   * @param curve g, a, b, c and d of ICC's parametric curve: (ax + b)^g from d up, and cx below
   * @param xy x and y of white, red, green and blue; none for gray
   * @throws IllegalArgumentException if those are no white and three primaries
   */
  public static byte[] of(String name, double[] curve, double... xy) {
    Curve.Parametric tone =
        new Curve.Parametric(curve[0], curve[1], curve[2], curve[3], curve[4], 0, 0);
    return xy.length == 0
        ? StandardSpaces.display(Channels.GRAY, name).curve("kTRC", tone).toBytes()
        : StandardSpaces.rgb(name, tone, xy);
  }

  /**
   * CIELAB relative to another white than D50, as a source. A table of corners takes Lab to f of X,
   * Y and Z, which is linear; curves undo f; and a matrix scales by the white and adapts it to D50.
   */
  public static byte[] lab(double x, double y) {
    if (!(x > 0.1 && y > 0.1 && x + y < 0.95)) {
      throw new IllegalArgumentException(x + " and " + y + " are not the x and y of a white");
    }
    byte[] straight = new TagBuffer("curv").u32(0).toBytes();
    byte[] plain = new TagBuffer().bytes(straight).bytes(straight).bytes(straight).toBytes();
    byte[] cube = undoF();
    byte[] cubes = new TagBuffer().bytes(cube).bytes(cube).bytes(cube).toBytes();
    byte[] matrix = adaptation(new Xyz(x / y, 1, (1 - x - y) / y));
    int plainAt = 32;
    int matrixAt = plainAt + plain.length;
    int cubesAt = matrixAt + matrix.length;
    TagBuffer table = new TagBuffer("mAB").u8(3, 3, 0, 0);
    table.u32(plainAt, matrixAt, cubesAt, cubesAt + cubes.length, plainAt);
    table.bytes(plain).bytes(matrix).bytes(cubes).bytes(corners());
    // Version 2, since version 4 would put its black at the perceptual reference medium's.
    return new IccWriter(
            2, ProfileClass.COLOR_SPACE, Channels.LAB, Channels.XYZ, StandardSpaces.CREATED)
        .labels(
            "Lab with a white of x " + (float) x + ", y " + (float) y, "No copyright, use freely")
        .put("A2B0", table)
        .toBytes();
  }

  private static byte[] corners() {
    TagBuffer grid = new TagBuffer().u8(2, 2, 2).zeros(13).u8(2, 0, 0, 0);
    for (int corner = 0; corner < 8; corner++) {
      double fy = ((corner >> 2) * 100 + 16) / 116.0;
      double a = (corner >> 1 & 1) * 255 - 128;
      double b = (corner & 1) * 255 - 128;
      for (double f : new double[] {fy + a / 500, fy, fy - b / 200}) {
        grid.u16(Coding.UINT16.encode((f - LEAST_F) / (GREATEST_F - LEAST_F)));
      }
    }
    return grid.toBytes();
  }

  /** From f in the table's encoding to its inverse, as a share of the greatest. */
  private static byte[] undoF() {
    double range = GREATEST_F - LEAST_F;
    double toe = 1 / (LabConversion.TOE_SLOPE * Math.pow(GREATEST_F, 3));
    return new TagBuffer("para")
        .u16(4, 0)
        .fixed(3, range / GREATEST_F, LEAST_F / GREATEST_F, range * toe)
        .fixed(
            (LabConversion.KNEE - LEAST_F) / range, 0, (LEAST_F - LabConversion.TOE_OFFSET) * toe)
        .toBytes();
  }

  private static byte[] adaptation(Xyz white) {
    double scale = Math.pow(GREATEST_F, 3) / XYZ_RANGE;
    Matrix toWhite = Matrix.scale(scale * white.x(), scale, scale * white.z());
    return new TagBuffer()
        .fixed(Matrices.compose(toWhite, Adaptation.toD50(white)).coefficients())
        .zeros(12)
        .toBytes();
  }
}
