package org.inkwright.tone;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.inkwright.color.Lab;
import org.inkwright.color.Spectrum;
import org.inkwright.internal.kernels.stage.Curve;
import org.inkwright.internal.math.LeastSquares;
import org.inkwright.internal.math.RisingSpline;
import org.inkwright.io.InvalidInputException;
import org.inkwright.measure.Measurements;
import org.inkwright.measure.Patch;
import org.inkwright.model.PrinterModel;

/**
 * Reads drift from any patches at all, through a model of the press as it should be. Immutable.
 *
 * <p>Three numbers of colour cannot give four inks' coverages. But each ink drifts along one smooth
 * curve, whichever patch it is in, and all the patches together settle those curves.
 */
public final class Overprints {
  private static final int TERMS = 5;
  private static final int STEPS = 5;
  private static final double PROBE = 1e-3;

  /** In ΔE for a whole solid, or a unit amplitude: they settle only what the patches leave open. */
  private static final double CURVE_STIFFNESS = 3;

  private static final double COVERAGE_STIFFNESS = 2;

  /** A patch that misses by more than this ΔE counts for less and less, as misread ones should. */
  private static final double OUTLIER = 2;

  /** What 1% of RMS reflectance counts for against 1 ΔE, as in spectral separation. */
  private static final double SPECTRAL_WEIGHT = 0.5;

  private final PrinterModel model;
  private final String name;
  private final int inks;
  private final List<Curve> curves;

  private Overprints(PrinterModel model, Measurements data) {
    this.model = model;
    name = data.name();
    inks = model.channels().count();
    SimpleMatrix amplitudes = new SimpleMatrix(inks * TERMS, 1);
    for (int step = 0; step < STEPS; step++) {
      amplitudes = improve(amplitudes, data.patches());
    }
    curves = curvesOf(amplitudes);
  }

  /**
   * Finds how each ink has drifted.
   *
   * @throws InvalidInputException if the patches are not of that printer, or none has a tint of one
   *     of its inks
   */
  public static Overprints of(PrinterModel reference, Measurements data) {
    data.requireChannels(reference.channels());
    if (!data.hasColors()) {
      throw new InvalidInputException(data.name(), "it has no measured colours");
    }
    for (int channel = 0; channel < reference.channels().count(); channel++) {
      int c = channel;
      if (data.patches().stream().noneMatch(patch -> Math.abs(patch.device()[c] - 0.5) < 0.45)) {
        throw new InvalidInputException(
            data.name(),
            "no patch has channel " + (c + 1) + " between 5% and 95%, so its drift cannot be read");
      }
    }
    return new Overprints(reference, data.under(reference.colorimeter()));
  }

  private List<Curve> curvesOf(SimpleMatrix amplitudes) {
    return IntStream.range(0, inks)
        .mapToObj(
            ink -> RisingSpline.of(amplitudes.rows(ink * TERMS, (ink + 1) * TERMS).getDDRM().data))
        .toList();
  }

  /** One step of Gauss and Newton. Each patch's errors are first reduced to a row for each ink. */
  private SimpleMatrix improve(SimpleMatrix amplitudes, List<Patch> patches) {
    List<Curve> present = curvesOf(amplitudes);
    double[][] rows =
        patches.parallelStream()
            .flatMap(
                patch -> {
                  double[] asked = amounts(patch.device());
                  SimpleMatrix local = linearize(patch, through(present, asked));
                  double weight =
                      1 / Math.sqrt(Math.max(1, local.getColumn(inks).normF() / OUTLIER));
                  SimpleMatrix reduced =
                      LeastSquares.Svd.of(local.cols(0, inks).getDDRM(), false)
                          .u()
                          .transpose()
                          .mult(local)
                          .scale(weight);
                  double[][] bases =
                      Arrays.stream(asked)
                          .mapToObj(amount -> RisingSpline.basis(TERMS, amount))
                          .toArray(double[][]::new);
                  return Stream.of(reduced.toArray2())
                      .map(
                          row ->
                              IntStream.rangeClosed(0, inks * TERMS)
                                  .mapToDouble(
                                      k ->
                                          k == inks * TERMS
                                              ? row[inks]
                                              : row[k / TERMS] * bases[k / TERMS][k % TERMS])
                                  .toArray());
                })
            .toArray(double[][]::new);
    return step(new SimpleMatrix(rows), amplitudes, CURVE_STIFFNESS);
  }

  /** The next value of some unknowns that are drawn to 0, from rows of slopes and then an error. */
  private static SimpleMatrix step(SimpleMatrix rows, SimpleMatrix unknowns, double stiffness) {
    SimpleMatrix slopes = rows.cols(0, unknowns.getNumRows());
    return SimpleMatrix.wrap(
        LeastSquares.damped(
            slopes.getDDRM(),
            slopes.mult(unknowns).minus(rows.getColumn(unknowns.getNumRows())).getDDRM(),
            stiffness));
  }

  /** A column of the errors' slopes for each ink, and then one of the errors. */
  private SimpleMatrix linearize(Patch patch, double[] amounts) {
    SimpleMatrix here = errors(patch, amounts);
    SimpleMatrix columns = new SimpleMatrix(here.getNumRows(), inks + 1);
    columns.setColumn(inks, here);
    for (int ink = 0; ink < inks; ink++) {
      double[] moved = amounts.clone();
      moved[ink] += Math.copySign(PROBE, 0.5 - amounts[ink]);
      columns.setColumn(ink, errors(patch, moved).minus(here).divide(moved[ink] - amounts[ink]));
    }
    return columns;
  }

  private SimpleMatrix errors(Patch patch, double[] amounts) {
    double[] device = amounts(amounts);
    Optional<Spectrum> predicted =
        patch.spectrum().flatMap(measured -> model.predictSpectrum(device));
    Lab color = predicted.map(model.colorimeter()::toLab).orElseGet(() -> model.predict(device));
    SimpleMatrix errors =
        new SimpleMatrix(color.toArray())
            .minus(new SimpleMatrix(patch.lab().orElseThrow().toArray()));
    return predicted
        .map(
            spectrum -> {
              double[] measured =
                  Arrays.stream(spectrum.wavelengths())
                      .map(patch.spectrum().orElseThrow()::at)
                      .toArray();
              return errors.concatRows(
                  new SimpleMatrix(spectrum.values())
                      .minus(new SimpleMatrix(measured))
                      .scale(100 * SPECTRAL_WEIGHT / Math.sqrt(measured.length)));
            })
        .orElse(errors);
  }

  /** Between device values and amounts of ink, either way. */
  private double[] amounts(double[] values) {
    return model.channels().family().isInk()
        ? values
        : Arrays.stream(values).map(value -> 1 - value).toArray();
  }

  private static double[] through(List<Curve> curves, double[] amounts) {
    return IntStream.range(0, amounts.length)
        .mapToDouble(ink -> curves.get(ink).apply(amounts[ink]))
        .toArray();
  }

  /**
   * The device values with which the reference would have printed one patch: its coverages. What
   * the patch leaves open is taken from the curves.
   */
  public double[] coverages(Patch patch) {
    SimpleMatrix expected = new SimpleMatrix(through(curves, amounts(patch.device())));
    SimpleMatrix found = expected;
    for (int step = 0; step < STEPS; step++) {
      found =
          expected
              .plus(
                  step(
                      linearize(patch, found.getDDRM().data),
                      found.minus(expected),
                      COVERAGE_STIFFNESS))
              .elementOp((int row, int column, double amount) -> Curve.clamp(amount));
    }
    return amounts(found.getDDRM().data);
  }

  /** The ramps that the press would print in this state. */
  public Wedge wedge() {
    return Wedge.predicted(model, name, (ink, amount) -> curves.get(ink).apply(amount));
  }
}
