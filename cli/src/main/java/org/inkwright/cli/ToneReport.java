package org.inkwright.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inkwright.tone.Drift;
import org.inkwright.tone.NoiseStudy;
import org.inkwright.tone.ToneMethod;

/**
 * Tone curves and their drift, as tables and as JSON.
 *
 * @param estimated whether the ramps come from overprints, which take the solids as unchanged
 */
record ToneReport(
    String subject, boolean estimated, ToneMethod method, Drift drift, List<NoiseStudy> studies) {
  List<TextTable.Section> sections() {
    List<TextTable.Section> sections = new ArrayList<>(List.of(summary()));
    drift.inks().forEach(ink -> sections.add(steps(ink)));
    studies.forEach(study -> sections.add(noise(study)));
    return sections;
  }

  private boolean hasReference() {
    return drift.inks().get(0).reference().isPresent();
  }

  private TextTable.Section summary() {
    List<String> headings =
        List.of(
            "ink",
            "steps",
            "increase at 50",
            "noise",
            "drift at 50",
            "largest drift",
            "solid dE00");
    Stream<List<String>> rows =
        drift.inks().stream()
            .map(
                ink ->
                    List.of(
                        ink.measured().ramp().name(),
                        Integer.toString(ink.measured().kappas().length),
                        percent(ink.measured().increaseAt(0.5)),
                        ink.measured().noise().stream()
                            .mapToObj(ToneReport::percent)
                            .findFirst()
                            .orElse("-"),
                        percent(ink.driftAt(0.5)),
                        percent(largestDrift(ink)),
                        Report.decimal(ink.differenceAt(1).orElse(0), 2)));
    return TextTable.Section.of("Tone values in percent", headings, rows)
        .firstColumns(!hasReference() ? 4 : estimated ? 6 : 7);
  }

  private static double largestDrift(Drift.Ink ink) {
    return Arrays.stream(ink.measured().ramp().amounts())
        .map(ink::driftAt)
        .reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a);
  }

  private TextTable.Section steps(Drift.Ink ink) {
    Stream<List<String>> rows =
        Arrays.stream(ink.measured().ramp().amounts())
            .mapToObj(
                amount ->
                    List.of(
                        percent(amount),
                        percent(amount + ink.measured().increaseAt(amount)),
                        percent(ink.measured().increaseAt(amount)),
                        percent(ink.corrected(amount)),
                        percent(ink.aimAt(amount)),
                        percent(ink.driftAt(amount)),
                        Report.decimal(ink.differenceAt(amount).orElse(0), 2)));
    return TextTable.Section.of(
            ink.measured().ramp().name(),
            List.of("input", "tone", "increase", "corrected input", "reference", "drift", "dE00"),
            rows)
        .firstColumns(hasReference() ? 7 : 4);
  }

  private static TextTable.Section noise(NoiseStudy study) {
    Stream<List<String>> simulated =
        study.simulated().stream().map(level -> row("simulated, worst of 21 tones", level));
    Stream<List<String>> real =
        IntStream.range(0, study.repeats().size())
            .mapToObj(
                i ->
                    row(
                        i == 0 ? "real repeats, mean" : "real repeats, worst",
                        study.repeats().get(i)));
    return TextTable.Section.of(
        study.ink() + ": dE00 that noise causes",
        Scores.row(
            List.of("noise", "size"),
            Stream.of(ToneMethod.values()).map(ToneMethod::toString).toList()),
        Stream.concat(simulated, real));
  }

  private static List<String> row(String kind, NoiseStudy.Level level) {
    return Scores.row(
        List.of(kind, Report.decimal(level.delta(), 2)),
        level.errors().values().stream().map(error -> Report.decimal(error, 2)).toList());
  }

  private static String percent(double share) {
    return Report.decimal(100 * share, 2);
  }

  Map<String, Object> toJson() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("method", method.toString());
    json.put("channels", drift.inks().stream().map(ToneReport::toJson).toList());
    if (!studies.isEmpty()) {
      json.put("noiseStudy", studies);
    }
    return json;
  }

  private static Map<String, Object> toJson(Drift.Ink ink) {
    double[] input = ink.measured().ramp().amounts();
    Function<DoubleUnaryOperator, double[]> each =
        figure -> Arrays.stream(input).map(figure).toArray();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", ink.measured().ramp().name());
    json.put("input", input);
    json.put("kappa", ink.measured().kappas());
    json.put("increase", each.apply(ink.measured()::increaseAt));
    ink.measured().noise().ifPresent(noise -> json.put("noise", noise));
    json.put("corrected", each.apply(ink::corrected));
    if (ink.reference().isPresent()) {
      json.put("referenceKappa", each.apply(ink::aimAt));
      json.put("drift", each.apply(ink::driftAt));
      json.put("deltaE00", each.apply(amount -> ink.differenceAt(amount).orElseThrow()));
    }
    return json;
  }
}
