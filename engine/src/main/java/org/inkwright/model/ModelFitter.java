package org.inkwright.model;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.inkwright.internal.model.AutoFit;
import org.inkwright.internal.model.Fit;
import org.inkwright.internal.model.FitReview;
import org.inkwright.internal.model.FittedModel;
import org.inkwright.internal.model.GrayFit;
import org.inkwright.internal.model.NeugebauerFit;
import org.inkwright.internal.model.PolynomialFits;
import org.inkwright.internal.model.SectorFit;
import org.inkwright.internal.model.ShepardFit;
import org.inkwright.internal.model.TrainingSet;
import org.inkwright.io.InvalidInputException;
import org.inkwright.measure.Measurements;
import org.inkwright.measure.Patch;

/**
 * Fits models with settings other than the defaults. Each setting matters to the kinds that it
 * names, and the others pass over it. Not safe to change while it is fitting.
 */
public final class ModelFitter {
  private static final double PAPERS_MU = 1.5;

  private OptionalDouble mu = OptionalDouble.of(PAPERS_MU);
  private OptionalDouble yuleNielsen = OptionalDouble.empty();
  private OptionalInt rank = OptionalInt.empty();
  private int levels = 3;
  private boolean totalLeastSquares;
  private boolean allGrays;
  private double[] grays = {};

  /** Starts from the defaults. */
  public ModelFitter() {}

  /** For Shepard's model, the exponent of distance; 1.5 by default. */
  public ModelFitter mu(double exponent) {
    mu = OptionalDouble.of(within("mu", exponent, 0.1, 10));
    return this;
  }

  /** For Shepard's model, has the exponent chosen by cross-validation. */
  public ModelFitter optimizeMu() {
    mu = OptionalDouble.empty();
    return this;
  }

  /** For the Neugebauer models, fixes n, which is otherwise fitted. */
  public ModelFitter yuleNielsen(double n) {
    yuleNielsen = OptionalDouble.of(within("the Yule-Nielsen n", n, 1, 50));
    return this;
  }

  /** For the cellular model, the coverages of each ink that have primaries; 3 by default. */
  public ModelFitter levels(int count) {
    levels = (int) within("the number of levels", count, 2, 17);
    return this;
  }

  /** For the Neugebauer models, whether to allow for errors in coverage too; off by default. */
  public ModelFitter totalLeastSquares(boolean on) {
    totalLeastSquares = on;
    return this;
  }

  /** For GPPLS and GSPLS, the device values (0..1) of the greys; cross-validated by default. */
  public ModelFitter grays(double... deviceValues) {
    grays = Arrays.stream(deviceValues).map(value -> within("a grey", value, 0, 1)).toArray();
    allGrays = false;
    return this;
  }

  /** For GPPLS and GSPLS, takes every measured grey, as their authors' GPPLS does. */
  public ModelFitter allGrays() {
    allGrays = true;
    return this;
  }

  /** For GSPLS, how many dimensions of the greys to hold; cross-validated by default. */
  public ModelFitter rank(int dimensions) {
    rank = OptionalInt.of((int) within("the rank", dimensions, 1, 3));
    return this;
  }

  /**
   * Fits a model. The same measurements and settings give the same model.
   *
   * @throws InvalidInputException if there are too few patches, there is no paper white, or the
   *     kind does not apply to the printer
   */
  public PrinterModel fit(Measurements data, ModelKind kind) {
    PrinterModel model = fitUnreviewed(data, kind);
    return new PrinterModel(FitReview.of(model.fitted(), data), model.misreadPatches());
  }

  /** For trials, which score a model on other patches than its own. */
  PrinterModel fitUnreviewed(Measurements data, ModelKind kind) {
    TrainingSet set = TrainingSet.of(data);
    Fit fit =
        switch (kind) {
          case AUTO -> AutoFit.fit(set);
          case MASKING3 -> PolynomialFits.masking(set, 3);
          case MASKING4 -> PolynomialFits.masking(set, 4);
          case FOUR_SECTOR -> SectorFit.fit(set);
          case SHEPARD -> ShepardFit.fit(set, mu);
          case GPPLS, GSPLS -> fitGrays(set, kind);
          case POLY3 -> PolynomialFits.full(set, 3);
          case POLY4 -> PolynomialFits.full(set, 4);
          case YNSN -> NeugebauerFit.fit(set, 2, yuleNielsen, totalLeastSquares);
          case CELLULAR_YNSN -> NeugebauerFit.fit(set, levels, yuleNielsen, totalLeastSquares);
        };
    List<Patch> misread = Arrays.stream(fit.misread()).mapToObj(data.patches()::get).toList();
    return new PrinterModel(FittedModel.of(kind.toString(), data, fit), misread);
  }

  private Fit fitGrays(TrainingSet set, ModelKind kind) {
    GrayFit grayFit = new GrayFit(set);
    double[] inks =
        allGrays
            ? grayFit.levels()
            : Arrays.stream(grays)
                .map(value -> set.channels().family().isInk() ? value : 1 - value)
                .toArray();
    return kind == ModelKind.GPPLS ? grayFit.grayPoint(inks) : grayFit.graySpace(inks, rank);
  }

  private static double within(String what, double value, double min, double max) {
    if (!(value >= min && value <= max)) {
      throw new IllegalArgumentException(
          what + " must be from " + min + " to " + max + ", not " + value);
    }
    return value;
  }
}
