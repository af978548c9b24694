package org.inkwright.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inkwright.color.Colorimeter;
import org.inkwright.color.Illuminant;
import org.inkwright.measure.Measurements;
import org.inkwright.measure.Patch;
import org.inkwright.model.PrinterModel;
import org.inkwright.model.Statistics;
import org.inkwright.spectral.SpectralMatch;
import org.inkwright.spectral.SpectralSeparator;

/** How well each of a list of spectra was matched. */
final class MatchReport {
  private final PrinterModel model;
  private final List<SpectralMatch> matches;
  private final List<Measure> measures = new ArrayList<>();

  /** One figure for every target, with its names in CGATS, in JSON and on the screen. */
  private record Measure(String field, String key, String label, double[] values) {}

  MatchReport(SpectralSeparator separator, Measurements targets) {
    model = separator.model();
    matches = separator.match(targets);
    add("DE_2000", "deltaE00", "dE00", SpectralMatch::deltaE00);
    add("RMS_PERCENT", "spectralRmsPercent", "spectral RMS, %", match -> 100 * match.spectralRms());
    for (Illuminant light : List.of(Illuminant.A, Illuminant.F11)) {
      Colorimeter test = new Colorimeter(light, model.colorimeter().observer());
      add(
          "MI_" + light,
          "metamerism" + light,
          "metamerism, " + light,
          match -> match.metamerism(model.colorimeter(), test));
    }
    add("OBJECTIVE", "objective", "objective", SpectralMatch::objective);
    if (targets.channels().filter(model.channels()::fits).isPresent()) {
      add(
          "COVERAGE_DIFF",
          "coverageDifferencePercent",
          "coverage difference, %",
          match -> 100 * match.coverageDifference().orElseThrow());
    }
  }

  private void add(String field, String key, String label, ToDoubleFunction<SpectralMatch> figure) {
    measures.add(new Measure(field, key, label, matches.stream().mapToDouble(figure).toArray()));
  }

  List<SpectralMatch> matches() {
    return matches;
  }

  String toCgats() {
    Map<String, double[]> columns = new LinkedHashMap<>();
    measures.forEach(measure -> columns.put(measure.field, measure.values));
    columns.put(
        "IN_GAMUT", matches.stream().mapToDouble(match -> match.inGamut() ? 1 : 0).toArray());
    return Measurements.of(
            model.name(),
            model.channels(),
            model.colorimeter(),
            matches.stream().map(SpectralMatch::print).toList())
        .withInkNames(model.inkNames())
        .toCgats(columns);
  }

  List<List<String>> summary() {
    long inGamut = matches.stream().filter(SpectralMatch::inGamut).count();
    return Stream.concat(
            Stream.of(
                Scores.row(
                    List.of(inGamut + " of " + matches.size() + " in gamut"), Scores.HEADINGS)),
            measures.stream()
                .map(
                    measure ->
                        Scores.row(
                            List.of(measure.label),
                            Scores.cells(Statistics.of(Arrays.stream(measure.values)), 1))))
        .toList();
  }

  Map<String, Object> toJson() {
    Map<String, Object> json = new LinkedHashMap<>();
    measures.forEach(
        measure ->
            json.put(measure.key, Statistics.of(Arrays.stream(measure.values)).orElseThrow()));
    json.put("targets", IntStream.range(0, matches.size()).mapToObj(this::toJson).toList());
    return json;
  }

  private Map<String, Object> toJson(int index) {
    Patch print = matches.get(index).print();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("id", print.id());
    json.put("name", print.name());
    json.put("devicePercent", Arrays.stream(print.device()).map(value -> 100 * value).toArray());
    measures.forEach(measure -> json.put(measure.key, measure.values[index]));
    json.put("inGamut", matches.get(index).inGamut());
    return json;
  }
}
