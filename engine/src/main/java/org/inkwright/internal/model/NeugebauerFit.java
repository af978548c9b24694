package org.inkwright.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.inkwright.internal.kernels.scalar.Evaluator;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.math.LeastSquares;
import org.inkwright.internal.math.Matrices;
import org.inkwright.internal.math.Points;
import org.inkwright.internal.math.Sampling;
import org.inkwright.internal.transform.Stages;
import org.inkwright.io.InvalidInputException;

/** Fits the Yule-Nielsen spectral Neugebauer models, plain and cellular. */
public final class NeugebauerFit {
  /** From Murray and Davies's pure area mixing to nearly Beer's law. */
  private static final double[] CANDIDATE_NS = {1, 1.4, 2, 2.8, 4, 6, 10, 20};

  private static final double PLAIN_DAMPING = 0.02;
  private static final double CELLULAR_DAMPING = 0.1;
  private static final int CURVE_PARAMETERS = 12;
  private static final int MAX_PRIMARIES = 10_000;
  private static final int MAX_TOTAL_PRIMARIES = 1_000;

  /** Dot gain and n are a few smooth things, so some of the patches and bands settle them. */
  private static final int SEARCH_PATCHES = 800;

  private static final int SEARCH_BANDS = 6;

  private NeugebauerFit() {}

  /**
   * Fits n, the dot gain of each ink, and the primaries.
   *
   * @param levels 2 for the plain model, and more for the cellular one
   * @param n the Yule-Nielsen n, or none to have it fitted
   */
  public static Fit fit(TrainingSet data, int levels, OptionalDouble n, boolean totalLeastSquares) {
    double primaries = Math.pow(levels, data.inkCount());
    int limit = totalLeastSquares ? MAX_TOTAL_PRIMARIES : MAX_PRIMARIES;
    if (primaries > limit) {
      throw new InvalidInputException(
          data.name(),
          String.format(
              Locale.ROOT,
              "%d levels of %d inks make %.0f primaries, and the limit%s is %d",
              levels,
              data.inkCount(),
              primaries,
              totalLeastSquares ? " for total least squares" : "",
              limit));
    }
    Halftone model = plain(data, CURVE_PARAMETERS, n, totalLeastSquares && levels == 2);
    if (levels > 2) {
      model = cellular(data, model, levels, n, totalLeastSquares);
    }
    return Fit.ofBands(data, model.stages(), model.notes(), new int[0]);
  }

  static Halftone plain(
      TrainingSet data, int curveParameters, OptionalDouble n, boolean totalLeastSquares) {
    data.requirePatches(4 * data.inkCount() + 1);
    double[] none = new double[data.inkCount() * curveParameters];
    return search(data, 2, guessPrimaries(data), none, n, totalLeastSquares);
  }

  /** The plain model stands in for the primaries that the chart says little about. */
  private static Halftone cellular(
      TrainingSet data, Halftone plain, int levels, OptionalDouble n, boolean totalLeastSquares) {
    int inks = data.inkCount();
    Evaluator mixing = Evaluator.of(plain.stages().subList(1, 3));
    double[][] prior = new double[(int) Math.pow(levels, inks)][];
    Arrays.setAll(prior, primary -> mixing.apply(coverageOf(primary, inks, levels)));
    // So many primaries fit any dot gain about equally well, and the plain model's is kept.
    return prior.length > HalftoneProblem.DENSE_LIMIT
        ? new HalftoneProblem(data, plain.n(), levels, CURVE_PARAMETERS, prior, CELLULAR_DAMPING)
            .solve(plain.dotGain(), totalLeastSquares)
        : search(data, levels, prior, plain.dotGain(), n, totalLeastSquares);
  }

  /** Raises n for as long as the colours get better, with the dot gain fitted afresh each time. */
  private static Halftone search(
      TrainingSet data,
      int levels,
      double[][] prior,
      double[] start,
      OptionalDouble fixedN,
      boolean totalLeastSquares) {
    int parameters = start.length / data.inkCount();
    double damping = levels == 2 ? PLAIN_DAMPING : CELLULAR_DAMPING;
    TrainingSet some = data.pick(Sampling.atMost(data.size(), SEARCH_PATCHES * (levels - 1)));
    Matrix few = fewBands(data);
    TrainingSet coarse = some.inBands(few, data.toXyz());
    double[][] coarsePrior =
        Stream.of(prior).map(Evaluator.of(List.of(few))::apply).toArray(double[][]::new);
    Halftone best = null;
    double least = Double.POSITIVE_INFINITY;
    for (double n : fixedN.isPresent() ? fixedN.stream().toArray() : CANDIDATE_NS) {
      double[] dotGain =
          new HalftoneProblem(coarse, n, levels, parameters, coarsePrior, damping)
              .searchDotGain(best == null ? start : best.dotGain());
      Halftone candidate =
          new HalftoneProblem(some, n, levels, parameters, prior, damping).solve(dotGain, false);
      double error = some.meanError(Stages.join(candidate.stages(), List.of(data.toXyz())));
      if (best != null && error >= least) {
        break;
      }
      best = candidate;
      least = error;
    }
    Halftone found = Objects.requireNonNull(best);
    return new HalftoneProblem(data, found.n(), levels, parameters, prior, damping)
        .solve(found.dotGain(), totalLeastSquares);
  }

  /**
   * Primaries as if inks were filters laid on one another, under a surface that always reflects a
   * little. Each ink's density comes from a regression that favours lightly inked patches.
   */
  private static double[][] guessPrimaries(TrainingSet data) {
    int inks = data.inkCount();
    double[] paper = Points.mean(Points.pick(data.bands(), data.paper()));
    double[] surface = new double[paper.length];
    Arrays.setAll(
        surface,
        band -> 0.8 * Stream.of(data.bands()).mapToDouble(row -> row[band]).min().orElseThrow());
    IntToDoubleFunction depth = band -> Math.max(1e-4, paper[band] - surface[band]);
    DMatrixRMaj amounts = new DMatrixRMaj(data.inks());
    DMatrixRMaj logs =
        new SimpleMatrix(data.bands())
            .elementOp(
                (int row, int band, double r) ->
                    Math.log(Math.max(1e-4, r - surface[band]) / depth.applyAsDouble(band)))
            .getDDRM();
    double[] weights =
        Stream.of(data.inks())
            .mapToDouble(row -> Math.pow(1 + Arrays.stream(row).sum(), -2))
            .toArray();
    CommonOps_DDRM.multRows(weights, amounts);
    CommonOps_DDRM.multRows(weights, logs);
    Evaluator logTransmittance =
        Evaluator.of(List.of(Matrices.ofColumns(LeastSquares.damped(amounts, logs, 1e-3))));
    double[][] primaries = new double[1 << inks][];
    for (int primary = 0; primary < primaries.length; primary++) {
      double[] row = logTransmittance.apply(coverageOf(primary, inks, 2));
      Arrays.setAll(
          row,
          band -> surface[band] + depth.applyAsDouble(band) * Math.exp(Math.min(0, row[band])));
      primaries[primary] = row;
    }
    return primaries;
  }

  private static double[] coverageOf(int primary, int inks, int levels) {
    double[] coverage = new double[inks];
    for (int ink = inks - 1, rest = primary; ink >= 0; ink--, rest /= levels) {
      coverage[ink] = rest % levels / (levels - 1.0);
    }
    return coverage;
  }

  /** Picks the bands nearest to even steps from 430 to 655 nm, where the eye is. */
  private static Matrix fewBands(TrainingSet data) {
    if (!data.isSpectral()) {
      return Matrix.scale(1, 1, 1);
    }
    double[] picks = new double[SEARCH_BANDS * data.wavelengths().length];
    for (int k = 0; k < SEARCH_BANDS; k++) {
      picks[k * data.wavelengths().length + Sampling.nearest(data.wavelengths(), 430 + 45 * k)] = 1;
    }
    return Matrix.linear(SEARCH_BANDS, picks);
  }
}
