package org.inkwright.bench.peer;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.SimpleValueChecker;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.hipparchus.random.Well19937c;
import org.inkwright.color.DeltaE;
import org.inkwright.color.Lab;
import org.inkwright.color.Spectrum;
import org.inkwright.color.Xyz;
import org.inkwright.model.PrinterModel;
import org.inkwright.spectral.LabPqr;

/**
 * Minimises CIEDE2000 + k ΔPQR / √n with Hipparchus's CMA-ES from several random starts. It knows
 * nothing of printers, and uses only the model's predictions.
 */
public final class GeneralOptimizer {
  private static final int STARTS = 6;
  private static final int POPULATION = 16;
  private static final int GENERATIONS = 400;

  private final PrinterModel model;
  private final double inkLimit;
  private final double k;

  /** P, Q and R of each band alone. They are linear in the spectrum. */
  private final double[][] pqr;

  /** Takes a printer and its LabPQR. */
  public GeneralOptimizer(PrinterModel model, LabPqr space, double inkLimit, double k) {
    this.model = model;
    this.inkLimit = inkLimit;
    this.k = k;
    double[] nm = space.wavelengths();
    pqr =
        IntStream.range(0, nm.length)
            .mapToObj(
                band ->
                    new Spectrum(
                        nm,
                        IntStream.range(0, nm.length)
                            .mapToDouble(other -> other == band ? 1 : 0)
                            .toArray()))
            .map(spike -> Arrays.copyOfRange(space.encode(spike), 3, 6))
            .toArray(double[][]::new);
  }

  /** The least objective that it finds for a target. */
  public double minimize(Spectrum target) {
    int inks = model.channels().count();
    Well19937c random = new Well19937c(1);
    ToDoubleFunction<double[]> objective = objective(target);
    double least = Double.POSITIVE_INFINITY;
    for (int start = 0; start < STARTS; start++) {
      CMAESOptimizer optimizer =
          new CMAESOptimizer(
              GENERATIONS, 0, true, 0, 0, random, false, new SimpleValueChecker(0, 1e-6));
      double[] found =
          optimizer
              .optimize(
                  MaxEval.unlimited(),
                  GoalType.MINIMIZE,
                  SimpleBounds.unbounded(inks),
                  new ObjectiveFunction(x -> objective.applyAsDouble(feasible(x)) + penalty(x)),
                  new InitialGuess(DoubleStream.generate(random::nextDouble).limit(inks).toArray()),
                  new CMAESOptimizer.Sigma(DoubleStream.generate(() -> 0.25).limit(inks).toArray()),
                  new CMAESOptimizer.PopulationSize(POPULATION))
              .getPoint();
      least = Math.min(least, objective.applyAsDouble(feasible(found)));
    }
    return least;
  }

  /** The objective of any inks, for a target. */
  public ToDoubleFunction<double[]> objective(Spectrum target) {
    Lab color = model.colorimeter().toLab(target);
    double[] wanted =
        Arrays.stream(
                model
                    .predictSpectrum(new double[model.channels().count()])
                    .orElseThrow()
                    .wavelengths())
            .map(target::at)
            .toArray();
    Xyz white = model.colorimeter().white();
    return inks -> {
      Spectrum print = model.predictSpectrum(inks).orElseThrow();
      double[] values = print.values();
      double squared = 0;
      for (int c = 0; c < 3; c++) {
        double gap = 0;
        for (int band = 0; band < values.length; band++) {
          gap += pqr[band][c] * (values[band] - wanted[band]);
        }
        squared += gap * gap;
      }
      return DeltaE.CIEDE2000.between(color, model.colorimeter().toXyz(print).toLab(white))
          + k * Math.sqrt(squared / values.length);
    };
  }

  private double[] feasible(double[] x) {
    double[] inks = Arrays.stream(x).map(amount -> Math.max(0, Math.min(1, amount))).toArray();
    double scale = Math.min(1, inkLimit / Arrays.stream(inks).sum());
    return Arrays.stream(inks).map(amount -> amount * scale).toArray();
  }

  /** Leads the search back from beyond the limits, where the objective is flat. */
  private double penalty(double[] x) {
    double[] inks = feasible(x);
    return IntStream.range(0, x.length).mapToDouble(i -> 10 * Math.pow(x[i] - inks[i], 2)).sum();
  }
}
