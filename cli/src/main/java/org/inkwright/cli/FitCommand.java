package org.inkwright.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.inkwright.measure.Measurements;
import org.inkwright.measure.Patch;
import org.inkwright.model.Accuracy;
import org.inkwright.model.ModelFitter;
import org.inkwright.model.ModelKind;
import org.inkwright.model.PrinterModel;
import org.inkwright.model.Statistics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "fit",
    description = "Fit a printer model to measurements.",
    sortOptions = false,
    footer = {"", "Example: inkwright fit chart.ti3 -o press.model"})
final class FitCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "DATA",
      description = "CGATS, CSV, CxF, or a profile that holds measurements.")
  private Path data;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "MODEL",
      description = "The model file to write.")
  private Path output;

  @Option(
      names = "--model",
      paramLabel = "NAME",
      description = "${COMPLETION-CANDIDATES} (default auto).")
  private ModelKind kind = ModelKind.AUTO;

  @Mixin private InkNameOptions inkNames;
  @Mixin private FitOptions fitOptions;
  @Mixin private DataOptions dataOptions;
  @Mixin private Report report;

  FitCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    fitOptions.requireUsedBy(kind);
    ModelFitter fitter = fitOptions.fitter();
    Outputs.requireApart(data, output);
    Measurements measurements =
        inkNames.applyTo(dataOptions.read(data, terminal), Measurements::withInkNames);
    terminal.progress("fitting " + kind + " to " + measurements.patches().size() + " patches");
    PrinterModel model = fitter.fit(measurements, kind);
    model.write(output);

    Metric metric = Metric.named("de00");
    Set<Patch> leftOut = Set.copyOf(model.misreadPatches());
    List<Patch> kept =
        measurements.patches().stream().filter(patch -> !leftOut.contains(patch)).toList();
    Accuracy accuracy = Accuracy.of(model, measurements.withPatches(kept), metric.formula());
    List<Accuracy.Result> misread =
        leftOut.isEmpty()
            ? List.of()
            : Accuracy.of(model, measurements.withPatches(model.misreadPatches()), metric.formula())
                .results();
    Optional<Statistics> misreadErrors =
        Statistics.of(misread.stream().mapToDouble(Accuracy.Result::error));
    terminal.progress("");
    terminal.warn(model.warnings());
    terminal.warn(
        misread.stream()
            .map(
                result ->
                    data
                        + ": "
                        + result.patch()
                        + " looks misread ("
                        + Report.decimal(result.error(), 1)
                        + " dE00 from the model), and is left out")
            .toList());
    Map<String, Object> facts = new LinkedHashMap<>(model.details());
    if (report.isJson()) {
      facts.put("misread", misread.stream().map(result -> result.patch().id()).toList());
      facts.put("metric", metric.name());
      Scores.addTo(facts, accuracy);
      misreadErrors.ifPresent(errors -> facts.put("leftOut", errors));
      report.print(terminal, facts);
    } else {
      facts.keySet().removeAll(List.of("kind", "channels", "pipeline", "inverse", "fitError"));
      report.print(terminal, facts);
      terminal.out().println("\nOn the patches that it was fitted to ('compare' tests on others):");
      Scores.print(terminal.out(), accuracy, misreadErrors, metric);
    }
    return 0;
  }
}
