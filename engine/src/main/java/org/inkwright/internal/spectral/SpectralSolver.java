package org.inkwright.internal.spectral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inkwright.color.DeltaE;
import org.inkwright.color.Lab;
import org.inkwright.internal.invert.Guide;
import org.inkwright.internal.invert.Press;
import org.inkwright.internal.kernels.stage.Inversion;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.kernels.stage.Pipeline;
import org.inkwright.internal.kernels.stage.SpectralDistance;
import org.inkwright.internal.kernels.stage.Stage;
import org.inkwright.internal.math.Points;
import org.inkwright.internal.transform.Stages;
import org.jspecify.annotations.Nullable;

/**
 * Finds the inks for spectra. The best ones take three solves that each start where the last ended.
 * The first runs on the guide alone, with the objective's kinks well rounded. The second is
 * corrected by the model. The last takes its slopes from the model too: among metamers the
 * objective is so flat that the guide's would stop it short.
 */
public final class SpectralSolver {
  /**
   * By number of inks: holds an image's inks near a plan that is smooth in colour, and so in one
   * family of metamers. More inks have more families, further apart, to be kept from.
   */
  private static final double[] SMOOTH_PULLS = {0, 3, 3, 3, 3, 3, 3, 16, 24};

  private static final double FIRM_PULL = 30;

  /** With colour alone, many inks tie, and this takes those nearest to the plan. */
  private static final double TIE_BREAK = 0.02;

  private static final double PROBE = 0.004;
  private static final int SAMPLE_STARTS = 3;
  private static final int FINALISTS = 2;

  /** Samples whose inks are nearer than this, squared, would lead to the same minimum. */
  private static final double DISTINCT = 0.3;

  private final SpectralPrinter printer;
  private final Press press;
  private final SpectralPrinter.Likeness likeness;
  private final double weight;
  private final int values;
  private final LongAdder unsettled = new LongAdder();

  /**
   * Takes an objective.
   *
   * @param wholeSpectrum whether its spectral term is the RMS error, rather than that in PQR
   * @param k what that term weighs, for reflectance in 0..1
   */
  public SpectralSolver(SpectralPrinter printer, boolean wholeSpectrum, double k) {
    this.printer = printer;
    press = printer.press;
    likeness = printer.likeness(wholeSpectrum);
    weight = k / 100;
    values = likeness.model().outputs();
  }

  /** The amounts of ink for each spectrum: the best of the minima from several starts. */
  public double[][] best(double[][] spectra, double[] wavelengths) {
    double[][] targets = press.bulk.apply(likeness.coordinates().ofTarget(wavelengths), spectra);
    double[][] planned = press.bulk.apply(printer.plan(values), targets);
    double[][] rows =
        IntStream.range(0, targets.length)
            .parallel()
            .boxed()
            .flatMap(
                i ->
                    starts(targets[i], planned[i]).stream()
                        .map(
                            start ->
                                Stream.of(targets[i], start, planned[i])
                                    .flatMapToDouble(Arrays::stream)
                                    .toArray()))
            .toArray(double[][]::new);
    double pull = weight == 0 ? TIE_BREAK : 0;
    rows =
        keepBest(
            press.bulk.apply(approach(pull), rows), targets.length, weight == 0 ? 1 : FINALISTS);
    rows = keepBest(press.bulk.apply(polish(pull), rows), targets.length, 1);
    return Stream.of(rows).map(this::inksOf).toArray(double[][]::new);
  }

  /** Stages from a target's bands to amounts of ink that change smoothly with the spectrum. */
  public List<Stage> smooth(double[] wavelengths) {
    return Stages.join(likeness.coordinates().ofTarget(wavelengths), smoothly());
  }

  /** The same through a table, which this fills. */
  public SpectralTable table() {
    return new SpectralTable(printer, likeness, smoothly());
  }

  /** Solves whose last stage did not come to rest. */
  public long unsettled() {
    return unsettled.sum();
  }

  /**
   * The metamer is chosen on the guide, which is too stiff to have the small hollows in which
   * neighbours would part ways. The model then mends the colour, and is held close to that choice.
   */
  private List<Stage> smoothly() {
    Guide guide = likeness.guide();
    return Stages.join(
        List.of(press.starting(values, List.of(), printer.plan(values))),
        solve(null, guide.withDerivatives(), 1, SMOOTH_PULLS[press.inks], new LongAdder()),
        List.of(
            press.starting(
                values + 2 * press.inks,
                List.of(Stages.part(values + 2 * press.inks, 0, values)),
                List.of(inks()))),
        solve(likeness.model(), guide.withDerivatives(), 0.03, FIRM_PULL, unsettled),
        List.of(inks()));
  }

  /** The plan, and the samples nearest to the target that are not near one another in ink. */
  private List<double[]> starts(double[] target, double[] planned) {
    double[] gaps = new double[press.samples.length];
    Arrays.setAll(gaps, i -> gap(target, likeness.sampleValues()[i]));
    List<double[]> starts = new ArrayList<>(List.of(planned));
    while (starts.size() <= SAMPLE_STARTS) {
      int nearest = 0;
      for (int i = 1; i < gaps.length; i++) {
        nearest = gaps[i] < gaps[nearest] ? i : nearest;
      }
      double[] inks = press.samples[nearest];
      if (gaps[nearest] == Double.POSITIVE_INFINITY
          || starts.stream()
              .skip(1)
              .allMatch(other -> Points.squaredDistance(other, inks) > DISTINCT)) {
        starts.add(inks);
      }
      gaps[nearest] = Double.POSITIVE_INFINITY;
    }
    return starts;
  }

  /** A sample's colour is easily mended, and so counts for little against its spectrum. */
  private double gap(double[] target, double[] sample) {
    double sum = 0;
    for (int c = 0; c < values; c++) {
      sum += (c < 3 ? 0.1 : 1) * (target[c] - sample[c]) * (target[c] - sample[c]);
    }
    return sum;
  }

  /** Rows come in equal runs, one for each target. A copy of a better row is kept last. */
  private double[][] keepBest(double[][] rows, int targets, int count) {
    double[][] printed =
        press.bulk.apply(Stages.join(List.of(inks()), likeness.model().stages()), rows);
    int each = rows.length / targets;
    return IntStream.range(0, targets)
        .parallel()
        .boxed()
        .flatMap(
            target -> {
              int first = target * each;
              double[] costs =
                  IntStream.range(first, first + each)
                      .mapToDouble(row -> cost(rows[row], printed[row]))
                      .toArray();
              List<double[]> ranked =
                  IntStream.range(0, each)
                      .boxed()
                      .sorted(Comparator.comparingDouble(i -> costs[i]))
                      .map(i -> rows[first + i])
                      .toList();
              Stream<double[]> others =
                  ranked.stream()
                      .skip(1)
                      .sorted(
                          Comparator.comparing(
                              row -> Points.squaredDistance(row, ranked.get(0)) < DISTINCT / 10));
              return Stream.concat(Stream.of(ranked.get(0)), others).limit(count);
            })
        .toArray(double[][]::new);
  }

  private double cost(double[] target, double[] printed) {
    double squared =
        IntStream.range(3, values).mapToDouble(c -> Math.pow(target[c] - printed[c], 2)).sum();
    return DeltaE.CIEDE2000.between(Lab.of(target), Lab.of(printed)) + weight * Math.sqrt(squared);
  }

  private List<Stage> approach(double pull) {
    Guide guide = likeness.guide();
    return Stages.join(
        solve(null, guide.withDerivatives(), 2, pull, new LongAdder()),
        solve(likeness.model(), guide.withDerivatives(), 0.3, pull, new LongAdder()));
  }

  private List<Stage> polish(double pull) {
    return solve(likeness.model(), probed(), 0.02, pull, unsettled);
  }

  /** Stages that replace the inks in a row of a target, inks and preferred inks. */
  private List<Stage> solve(
      @Nullable Pipeline model, Pipeline guide, double rounding, double pull, LongAdder counter) {
    Inversion inversion =
        new Inversion(
            model,
            guide,
            new SpectralDistance(values - 3, weight, rounding),
            Stages.filled(press.inks, pull),
            press.limits,
            counter);
    int width = inversion.inputs();
    return List.of(
        Stages.beside(width, List.of(), List.of(inversion)),
        Stages.matrix(
            width,
            width + press.inks,
            (row, c) ->
                c == (row >= values && row < values + press.inks ? width + row - values : row)
                    ? 1
                    : 0));
  }

  /** The model and its differences, taken from a little inside the inks, so that all have room. */
  private Pipeline probed() {
    List<List<Stage>> runs = new ArrayList<>(List.of(likeness.model().stages()));
    for (int ink = -1; ink < press.inks; ink++) {
      int raised = ink;
      double[] offset =
          IntStream.range(0, press.inks).mapToDouble(i -> i == raised ? PROBE : 0).toArray();
      runs.add(
          Stages.join(
              List.of(Matrix.diagonal(Stages.filled(press.inks, 1 - PROBE), offset)),
              likeness.model().stages()));
    }
    Matrix differences =
        Stages.matrix(
            values * (1 + press.inks),
            values * runs.size(),
            (row, c) ->
                row < values
                    ? (row.equals(c) ? 1 : 0)
                    : c == row + values ? 1 / PROBE : c == values + row % values ? -1 / PROBE : 0);
    return Pipeline.of(Stages.join(allBeside(runs), List.of(differences)));
  }

  private List<Stage> allBeside(List<List<Stage>> runs) {
    int half = runs.size() / 2;
    return half == 0
        ? runs.get(0)
        : List.of(
            Stages.beside(
                press.inks,
                allBeside(runs.subList(0, half)),
                allBeside(runs.subList(half, runs.size()))));
  }

  private Matrix inks() {
    return Stages.part(values + 2 * press.inks, values, values + press.inks);
  }

  /** Within the limits in double precision too. */
  private double[] inksOf(double[] row) {
    double[] inks = Arrays.copyOfRange(row, values, values + press.inks);
    press.limits.enforce(inks);
    return inks;
  }
}
