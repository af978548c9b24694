package org.inkwright.internal.invert;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.inkwright.internal.kernels.scalar.Evaluator;
import org.inkwright.internal.kernels.stage.Curve;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.kernels.stage.Stage;
import org.inkwright.internal.math.LeastSquares;
import org.inkwright.internal.math.Points;
import org.inkwright.internal.transform.Encoding;
import org.inkwright.internal.transform.Jab;
import org.inkwright.internal.transform.Stages;

/**
 * Balasubramanian's printer-optimised RGB (his Eq. 2 and 3): powers, an affine map, and powers
 * again, fitted so that they alone come close to the printer's own RGB. A table in that space has
 * little left to do, and most of its nodes are in gamut.
 */
final class PrinterRgb {
  private static final double[] GAMMAS = {1 / 3.0, 0.5, 1, 2, 3};
  private static final int PATCHES = 500;
  private static final String NAME = "printer-optimised RGB";

  private final double[][] lab;

  /** 1 less cyan, magenta and yellow, had those three printed the colour alone. */
  private final double[][] device;

  private record Candidate(List<Stage> inner, Matrix affine, double[] outer, double error) {}

  private PrinterRgb(Press press, double[][] gamut, double[][] inks) {
    lab = Arrays.copyOf(gamut, PATCHES);
    Evaluator expanded = Evaluator.of(Stages.join(Jab.TO_LAB, TableSpace.TO_EXPANDED_RGB));
    device = new double[PATCHES][];
    for (int i = 0; i < PATCHES; i++) {
      device[i] = Stages.filled(3, 1);
      for (int ink = 0; ink < press.inks; ink++) {
        int primary = press.roles.primaries().indexOf(ink);
        double[] passed = expanded.apply(press.roles.solids()[ink]);
        for (int c = 0; c < 3; c++) {
          device[i][c] *=
              1 - inks[i][ink] * (primary < 0 ? Curve.clamp(1 - passed[c]) : primary == c ? 1 : 0);
        }
      }
    }
  }

  /** Searches all 5⁶ gammas. Given the first three, each of the others can be chosen alone. */
  static TableSpace fit(Press press, double[][] gamut) {
    PrinterRgb data = new PrinterRgb(press, gamut, press.samples);

    Candidate best =
        IntStream.range(0, 125)
            .parallel()
            .mapToObj(
                i ->
                    data.fit(
                        Stages.join(
                            TableSpace.TO_EXPANDED_RGB,
                            powers(GAMMAS[i / 25], GAMMAS[i / 5 % 5], GAMMAS[i % 5])),
                        GAMMAS))
            .min(Comparator.comparingDouble(Candidate::error))
            .orElseThrow();
    return new TableSpace(NAME, Stages.join(best.inner, List.of(best.affine), powers(best.outer)))
        .around(gamut);
  }

  /**
   * The nearest that a version 4 profile can hold: its matrix comes straight after Lab, which is as
   * if the first powers were cube roots of XYZ. It is extended to all of Lab, so that no colour is
   * clamped on its way to being mapped.
   */
  static TableSpace fitToLab(Press press, double[][] gamut) {
    Candidate best =
        new PrinterRgb(press, gamut, press.samples).fit(Encoding.LAB.encode(), new double[] {1});
    double[][] corners =
        IntStream.range(0, 8)
            .mapToObj(
                bits -> Stages.apply(Encoding.LAB.decode(), bits >> 2, bits >> 1 & 1, bits & 1))
            .toArray(double[][]::new);
    return new TableSpace(NAME + " from Lab", Stages.join(best.inner, List.of(best.affine)))
        .around(corners);
  }

  private static List<Stage> powers(double... gammas) {
    return TableSpace.mirrored(
        Arrays.stream(gammas)
            .<DoubleUnaryOperator>mapToObj(gamma -> x -> Math.pow(x, gamma))
            .toList());
  }

  private Candidate fit(List<Stage> inner, double[] gammas) {
    Evaluator forth = Evaluator.of(inner);
    Evaluator back = Evaluator.of(Stages.reverse(inner));
    DMatrixRMaj design = new DMatrixRMaj(PATCHES, 4);
    DMatrixRMaj targets = new DMatrixRMaj(PATCHES, 3 * gammas.length);
    double[] weights = new double[PATCHES];
    for (int i = 0; i < PATCHES; i++) {
      double[] point = forth.apply(lab[i]);
      double[] nudged = back.apply(point[0] + 1e-3, point[1] + 1e-3, point[2] + 1e-3);
      weights[i] = 1e3 * Math.sqrt(Points.squaredDistance(nudged, lab[i])); // Eq. 3
      for (int c = 0; c < 4; c++) {
        design.set(i, c, weights[i] * (c < 3 ? point[c] : 1));
      }
      for (int k = 0; k < targets.numCols; k++) {
        targets.set(i, k, weights[i] * Math.pow(device[i][k % 3], 1 / gammas[k / 3]));
      }
    }
    DMatrixRMaj a = LeastSquares.damped(design, targets, 1e-9);
    DMatrixRMaj fitted = CommonOps_DDRM.mult(design, a, null);
    double[] errors = new double[targets.numCols];
    for (int i = 0; i < PATCHES; i++) {
      for (int k = 0; k < errors.length; k++) {
        double value = fitted.get(i, k) / weights[i];
        errors[k] +=
            Math.pow(
                Math.copySign(Math.pow(Math.abs(value), gammas[k / 3]), value) - device[i][k % 3],
                2);
      }
    }
    int[] chosen = {0, 1, 2};
    for (int k = 3; k < errors.length; k++) {
      chosen[k % 3] = errors[k] < errors[chosen[k % 3]] ? k : chosen[k % 3];
    }
    Matrix affine =
        new Matrix(
            Stages.matrix(3, 3, (row, c) -> a.get(c, chosen[row])).coefficients(),
            Arrays.stream(chosen).mapToDouble(k -> a.get(3, k)).toArray());
    return new Candidate(
        inner,
        affine,
        Arrays.stream(chosen).mapToDouble(k -> gammas[k / 3]).toArray(),
        Arrays.stream(chosen).mapToDouble(k -> errors[k]).sum());
  }
}
