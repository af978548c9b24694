package org.inkwright.tone;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.inkwright.color.DeltaE;
import org.inkwright.color.Lab;

/**
 * Sim and Li's experiment: how far in ΔE00 measurement noise moves the colour that a tone value
 * stands for. Less is better.
 *
 * @param ink the ramp's name
 * @param simulated for each size of simulated noise from 0 to 2, the worst of 21 tones, as a mean
 *     over 200 draws
 * @param repeats with the real scatter of repeated patches: one level of the mean over them, and
 *     one of the worst; empty if there is no scatter
 */
public record NoiseStudy(String ink, List<Level> simulated, List<Level> repeats) {
  private static final int TONES = 21;
  private static final int DRAWS = 200;

  /**
   * One size of noise.
   *
   * @param delta its length in CIELAB
   * @param errors what it does to each method
   */
  public record Level(double delta, Map<ToneMethod, Double> errors) {}

  /** A true colour, and what was read. */
  private record Reading(Lab color, Lab read) {
    double error(ToneScale scale) {
      return DeltaE.CIEDE2000.between(
          scale.color(scale.kappa(color)), scale.color(scale.kappa(read)));
    }
  }

  /** Runs it on each ramp of a wedge. The noise is seeded, and the same for every method. */
  public static List<NoiseStudy> of(Wedge wedge) {
    return wedge.ramps().stream().map(ramp -> of(wedge, ramp)).toList();
  }

  private static NoiseStudy of(Wedge wedge, Ramp ramp) {
    Map<ToneMethod, ToneScale> scales = new EnumMap<>(ToneMethod.class);
    Stream.of(ToneMethod.values()).forEach(method -> scales.put(method, wedge.scale(ramp, method)));
    List<Lab> tones =
        IntStream.range(0, TONES).mapToObj(tone -> ramp.colorAt(tone / (TONES - 1.0))).toList();
    Random random = new Random(1);
    List<Level> simulated = new ArrayList<>();
    for (int quarters = 0; quarters <= 8; quarters++) {
      double delta = quarters / 4.0;
      List<List<Reading>> draws =
          Stream.generate(() -> tones.stream().map(tone -> disturb(tone, delta, random)).toList())
              .limit(DRAWS)
              .toList();
      simulated.add(
          level(
              delta,
              scales,
              scale ->
                  draws.stream().mapToDouble(draw -> errors(draw, scale).getMax()).sum() / DRAWS));
    }
    List<Reading> real =
        ramp.steps().stream()
            .filter(step -> step.patches().size() > 1)
            .flatMap(
                step ->
                    step.patches().stream()
                        .map(patch -> new Reading(step.color(), patch.lab().orElseThrow())))
            .toList();
    DoubleSummaryStatistics scatter =
        real.stream()
            .mapToDouble(reading -> DeltaE.CIE76.between(reading.color, reading.read))
            .summaryStatistics();
    return new NoiseStudy(
        ramp.name(),
        List.copyOf(simulated),
        scatter.getMax() < 1e-6
            ? List.of()
            : List.of(
                level(scatter.getAverage(), scales, scale -> errors(real, scale).getAverage()),
                level(scatter.getMax(), scales, scale -> errors(real, scale).getMax())));
  }

  /** Eq. 5: a step of a fixed length in a random direction. */
  private static Reading disturb(Lab color, double delta, Random random) {
    SimpleMatrix direction =
        new SimpleMatrix(DoubleStream.generate(random::nextGaussian).limit(3).toArray());
    return new Reading(
        color,
        Lab.of(
            new SimpleMatrix(color.toArray())
                .plus(delta / direction.normF(), direction)
                .getDDRM()
                .data));
  }

  private static DoubleSummaryStatistics errors(List<Reading> readings, ToneScale scale) {
    return readings.stream().mapToDouble(reading -> reading.error(scale)).summaryStatistics();
  }

  private static Level level(
      double delta, Map<ToneMethod, ToneScale> scales, ToDoubleFunction<ToneScale> error) {
    Map<ToneMethod, Double> errors = new EnumMap<>(ToneMethod.class);
    scales.forEach((method, scale) -> errors.put(method, error.applyAsDouble(scale)));
    return new Level(delta, Collections.unmodifiableMap(errors));
  }
}
