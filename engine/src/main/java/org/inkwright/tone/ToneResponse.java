package org.inkwright.tone;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.inkwright.internal.kernels.stage.Curve;
import org.inkwright.internal.math.Lazy;
import org.inkwright.internal.math.Polyline;
import org.inkwright.internal.math.RisingSpline;

/** A ramp as tone values: its tone reproduction curve. Immutable. */
public final class ToneResponse {
  private final Ramp ramp;
  private final ToneScale scale;
  private final double[] kappas;
  private final Lazy<Curve> smooth;

  /** The scale may be another ramp's. Either way, this one's own paper is 0 and its solid 1. */
  ToneResponse(Ramp ramp, ToneScale scale) {
    this.ramp = ramp;
    this.scale = scale;
    double[] raw = ramp.steps().stream().mapToDouble(step -> scale.kappa(step.color())).toArray();
    int last = raw.length - 1;
    kappas =
        Arrays.stream(raw).map(kappa -> (kappa - raw[0]) / (raw[last] - raw[0]) + 0.0).toArray();
    smooth =
        new Lazy<>(
            () ->
                RisingSpline.through(
                    Arrays.copyOfRange(ramp.amounts(), 1, last),
                    Arrays.copyOfRange(kappas, 1, last)));
  }

  /** What was measured. */
  public Ramp ramp() {
    return ramp;
  }

  /** What turns its colours into tone values. */
  public ToneScale scale() {
    return scale;
  }

  /** The tone value of each step, as measured. */
  public double[] kappas() {
    return kappas.clone();
  }

  /** The tone value at any amount, on a smooth rising curve through the steps. */
  public double kappaAt(double amount) {
    return smooth.get().apply(amount);
  }

  /** The amount that gives a tone value, on that curve. */
  public double amountFor(double kappa) {
    // Solid stays solid, even where the tone has stopped rising before it.
    return kappa >= 1 ? 1 : smooth.get().solve(kappa);
  }

  /** The tone value increase: by how much the tone value exceeds the amount. */
  public double increaseAt(double amount) {
    return new Polyline(ramp.amounts(), kappas).at(amount) - amount;
  }

  /** The standard deviation of one measurement's tone value, if any step was measured twice. */
  public OptionalDouble noise() {
    int freedom = ramp.steps().stream().mapToInt(step -> step.patches().size() - 1).sum();
    double squares = 0;
    for (Ramp.Step step : ramp.steps()) {
      double[] each =
          step.patches().stream()
              .mapToDouble(patch -> scale.kappa(patch.lab().orElseThrow()))
              .toArray();
      double mean = Arrays.stream(each).sum() / each.length;
      squares += Arrays.stream(each).map(kappa -> (kappa - mean) * (kappa - mean)).sum();
    }
    return freedom == 0 ? OptionalDouble.empty() : OptionalDouble.of(Math.sqrt(squares / freedom));
  }

  /** Each step whose tone is less than that of the step before it, worded for a user. */
  public List<String> reversals() {
    double[] amounts = ramp.amounts();
    return IntStream.range(1, kappas.length)
        .filter(i -> kappas[i] < kappas[i - 1] - 5e-4)
        .mapToObj(
            i ->
                String.format(
                    Locale.ROOT,
                    "%s reverses at %s: its tone falls from %.1f%% to %.1f%%",
                    ramp.name(),
                    Wedge.percent(amounts[i]),
                    100 * kappas[i - 1],
                    100 * kappas[i]))
        .toList();
  }
}
