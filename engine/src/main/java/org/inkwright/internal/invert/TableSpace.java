package org.inkwright.internal.invert;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.inkwright.color.Xyz;
import org.inkwright.internal.kernels.scalar.Evaluator;
import org.inkwright.internal.kernels.stage.Curve;
import org.inkwright.internal.kernels.stage.Curves;
import org.inkwright.internal.kernels.stage.LabConversion;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.kernels.stage.Stage;
import org.inkwright.internal.math.Matrices;
import org.inkwright.internal.transform.Encoding;
import org.inkwright.internal.transform.Rewrites;
import org.inkwright.internal.transform.Stages;

/**
 * A space to lay an inverse table out in (Balasubramanian, "Color transformations for printer color
 * correction").
 *
 * @param fromLab stages that can be undone, from relative Lab to the cube that the table spans
 */
public record TableSpace(String name, List<Stage> fromLab) {
  /** The whole range that ICC encodes. */
  public static final TableSpace LAB = new TableSpace("CIELAB", Encoding.LAB.encode());

  /** The paper's Eq. 1, scaled to give 1 for white. */
  static final List<Stage> TO_EXPANDED_RGB =
      balanced(Matrix.linear(3, 1.65, -0.41, -0.22, -0.85, 1.75, 0.09, 0.05, -0.01, 1.17));

  private static final List<Stage> TO_SMPTE_RGB =
      toPrimaries(0.630, 0.340, 0.310, 0.595, 0.155, 0.070);
  private static final List<Stage> TO_REC_709 = toPrimaries(0.64, 0.33, 0.30, 0.60, 0.15, 0.06);

  /** Xerox's luminance and two differences, from linear SMPTE RGB. */
  private static final Matrix YES =
      new Matrix(
          new double[] {0.253, 0.684, 0.063, 0.5, -0.5, 0, 0.25, 0.25, -0.5},
          new double[] {0, 0.5, 0.5});

  /** Kodak's 8-bit encoding, from gamma-corrected Rec. 709. Luma has room up to 140% of white. */
  private static final List<Stage> PHOTO_YCC =
      List.of(
          Matrix.linear(3, 0.299, 0.587, 0.114, -0.299, -0.587, 0.886, 0.701, -0.587, -0.114),
          Matrix.diagonal(
              new double[] {1 / 1.402, 111.40 / 255, 135.64 / 255},
              new double[] {0, 156 / 255.0, 137 / 255.0}));

  /** The paper's spaces. SMPTE RGB does not hold a printer's gamut, and is scaled until it does. */
  static List<TableSpace> all(Press press, double[][] gamut) {
    DoubleUnaryOperator rec709 = x -> x < 0.018 ? 4.5 * x : 1.099 * Math.pow(x, 0.45) - 0.099;
    return List.of(
        PrinterRgb.fit(press, gamut),
        new TableSpace("SMPTE linear RGB", TO_SMPTE_RGB).around(gamut),
        new TableSpace(
                "SMPTE gamma RGB",
                Stages.join(
                    TO_SMPTE_RGB, mirrored(Collections.nCopies(3, x -> Math.pow(x, 1 / 2.2)))))
            .around(gamut),
        new TableSpace("expanded RGB", TO_EXPANDED_RGB),
        LAB,
        new TableSpace("YES", Stages.join(TO_SMPTE_RGB, List.of(YES))),
        new TableSpace(
            "PhotoYCC",
            Stages.join(TO_REC_709, mirrored(Collections.nCopies(3, rec709)), PHOTO_YCC)),
        new TableSpace("XYZ", balanced(Matrix.scale(1, 1, 1))));
  }

  /** The same, scaled and shifted to just hold some Lab colours and white. */
  TableSpace around(double[][] colors) {
    Evaluator coordinates = Evaluator.of(fromLab);
    double[] low = coordinates.apply(100, 0, 0);
    double[] high = low.clone();
    for (double[] color : colors) {
      double[] point = coordinates.apply(color);
      Arrays.setAll(low, c -> Math.min(low[c], point[c]));
      Arrays.setAll(high, c -> Math.max(high[c], point[c]));
    }
    return new TableSpace(
        name, Rewrites.simplify(Stages.join(fromLab, List.of(Stages.box(low, high)))));
  }

  /** Curves of 0..1, carried on past 1 and mirrored below 0, for colours outside the primaries. */
  static List<Stage> mirrored(List<DoubleUnaryOperator> functions) {
    double reach = 2;
    double[] ends = functions.stream().mapToDouble(f -> f.applyAsDouble(reach)).toArray();
    List<Curve> curves =
        functions.stream()
            .<Curve>map(
                f ->
                    Curve.Sampled.of(
                        4097,
                        x ->
                            0.5
                                + Math.copySign(
                                        f.applyAsDouble(reach * Math.abs(2 * x - 1)), x - 0.5)
                                    / (2 * f.applyAsDouble(reach))))
            .toList();
    return List.of(
        Stages.line(3, 0.5 / reach, 0.5),
        new Curves(curves),
        Matrices.invert(Stages.box(Arrays.stream(ends).map(end -> -end).toArray(), ends)));
  }

  /** The chromaticities are x and y of red, of green and of blue. */
  private static List<Stage> toPrimaries(double... xy) {
    return balanced(
        Matrices.invert(
            Stages.matrix(
                3, 3, (row, c) -> row < 2 ? xy[2 * c + row] : 1 - xy[2 * c] - xy[2 * c + 1])));
  }

  private static List<Stage> balanced(Matrix fromXyz) {
    double[] white = Stages.apply(List.of(fromXyz), Xyz.D50.toArray());
    return List.of(
        LabConversion.LAB_TO_XYZ, Matrices.compose(fromXyz, Stages.box(new double[3], white)));
  }
}
