package org.inkwright.internal.invert;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.inkwright.internal.kernels.scalar.Evaluator;
import org.inkwright.internal.kernels.stage.FastForm;
import org.inkwright.internal.kernels.stage.InkLimits;
import org.inkwright.internal.kernels.stage.Inversion;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.kernels.stage.Nearness;
import org.inkwright.internal.kernels.stage.Pipeline;
import org.inkwright.internal.kernels.stage.Spline;
import org.inkwright.internal.kernels.stage.Stage;
import org.inkwright.internal.math.Lazy;
import org.inkwright.internal.math.Sampling;
import org.inkwright.internal.model.FittedModel;
import org.inkwright.internal.spline.SplineFit;
import org.inkwright.internal.transform.Bulk;
import org.inkwright.internal.transform.Endpoint;
import org.inkwright.internal.transform.Rendering;
import org.inkwright.internal.transform.Rewrites;
import org.inkwright.internal.transform.Stages;

/** A printer within its ink limits, ready to be solved for. It deals in amounts of ink and Jab. */
public final class Press {
  /** Leaves room for the rounding of a table's nodes to 16 bits. */
  private static final double ROUNDING = 1e-4;

  /** The most by which a spline may miss the printer, in ΔE00, to be solved in its place. */
  private static final double SPLINE_TOLERANCE = 0.025;

  public final Bulk bulk;
  public final int inks;
  public final InkLimits limits;

  /** Inks all over the limits. */
  public final double[][] samples;

  final double[][] sampleColors;
  final Pipeline model;
  final InkRoles roles;
  final Guide guide;
  private final Lazy<Optional<Spline>> spline;

  Press(Endpoint printer, double inkLimit, double blackLimit, double[] mostOfEach, Bulk bulk) {
    this.bulk = bulk;
    inks = printer.channels().count();
    model =
        Pipeline.of(
            Rewrites.simplify(
                Stages.join(
                    Stages.toInks(printer.channels()),
                    printer.toXyz(Rendering.COLORIMETRIC),
                    Jab.FROM_XYZ)));
    roles =
        InkRoles.of(
            Stream.of(SimpleMatrix.identity(inks).toArray2())
                .map(new Evaluator(model)::apply)
                .toArray(double[][]::new));
    double[] ceilings =
        IntStream.range(0, inks)
            .mapToDouble(ink -> Math.min(mostOfEach[ink], ink == roles.black() ? blackLimit : 1))
            .toArray();
    limits = new InkLimits(ceilings, inkLimit >= inks ? 2 * inks : inkLimit - ROUNDING);
    samples = sample(Guide.samplesFor(inks), 1);
    sampleColors = colorsOf(samples);
    guide = Guide.fit(samples, sampleColors);
    spline =
        new Lazy<>(
            () ->
                printer instanceof FittedModel
                    ? SplineFit.of(model, sample(SplineFit.CHECKS, 2), SPLINE_TOLERANCE, bulk)
                    : Optional.empty());
  }

  /** Random inks, crowded towards the bounds, where a polynomial strays and a gamut ends. */
  public double[][] sample(int count, long seed) {
    Random random = new Random(seed);
    double[][] rows = new double[count][inks];
    for (double[] row : rows) {
      double present = inks <= 4 ? 1 : (2.5 + 3 * random.nextDouble()) / inks;
      Arrays.setAll(
          row,
          ink ->
              random.nextDouble() < present
                  ? 0.5 - 0.52 * Math.cos(Math.PI * random.nextDouble())
                  : 0);
      limits.enforce(row);
    }
    return rows;
  }

  double[][] colorsOf(double[][] amounts) {
    return bulk.apply(model.stages(), amounts);
  }

  /**
   * The stage that solves the printer itself. Where a spline can follow the printer, the fast
   * backends solve that, and need no correction.
   */
  Stage inversion(Nearness nearness, double[] pulls, LongAdder unsettled) {
    Inversion corrected =
        new Inversion(model, guide.withDerivatives(), nearness, pulls, limits, unsettled);
    Function<Spline, Inversion> onSpline =
        fitted ->
            new Inversion(
                null,
                Pipeline.of(List.of(fitted.withDerivatives())),
                nearness,
                pulls,
                limits,
                unsettled);
    return new FastForm(
        Pipeline.of(List.of(corrected)),
        () -> Pipeline.of(List.of(spline.get().map(onSpline).orElse(corrected))));
  }

  /** The stage that solves the guide alone: several times as fast, and good enough for plans. */
  Inversion roughInversion(Nearness nearness, double[] pulls) {
    return new Inversion(null, guide.withDerivatives(), nearness, pulls, limits, new LongAdder());
  }

  double[][] solve(Stage inversion, double[][] targets, double[][] starts, double[][] preferred) {
    double[][] rows = new double[targets.length][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = Arrays.copyOf(targets[i], inversion.inputs());
      System.arraycopy(starts[i], 0, rows[i], 3, inks);
      System.arraycopy(preferred[i], 0, rows[i], 3 + inks, inks);
    }
    return bulk.apply(List.of(inversion), rows);
  }

  /** Stages that solve from inks that are also the preferred ones, given stages for both parts. */
  List<Stage> solving(Stage inversion, int inputs, List<Stage> target, List<Stage> start) {
    return List.of(starting(inputs, target, start), inversion);
  }

  /**
   * Gives what an inversion takes: a target, and then the same inks to start from and to prefer.
   */
  public Stage starting(int inputs, List<Stage> target, List<Stage> start) {
    Matrix twice = Stages.matrix(2 * inks, inks, (row, ink) -> row % inks == ink ? 1 : 0);
    return Stages.beside(inputs, target, Stages.join(start, List.of(twice)));
  }

  /** The darkest colour, where being off neutral weighs so much against being light. */
  double[] darkest(double neutrality) {
    double[] inked = samples[Sampling.nearest(sampleColors, new double[3])];
    Stage inversion = inversion(new Nearness(1, 1, neutrality), new double[inks], new LongAdder());
    return Stages.apply(
        Stages.join(
            solving(inversion, inks, List.of(Matrix.linear(3, new double[3 * inks])), List.of()),
            model.stages()),
        inked);
  }
}
