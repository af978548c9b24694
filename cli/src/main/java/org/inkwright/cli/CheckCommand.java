package org.inkwright.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.inkwright.model.Accuracy;
import org.inkwright.model.PrinterModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Show how far a model or profile is from measurements.",
    sortOptions = false,
    footer = {"", "Example: inkwright check press.model second-chart.ti3"})
final class CheckCommand implements Callable<Integer> {
  private static final int WORST = 5;

  private final Terminal terminal;

  @Parameters(
      index = "0",
      paramLabel = "MODEL|PROFILE",
      description = "A model file or an ICC profile.")
  private String subject;

  @Parameters(index = "1", paramLabel = "DATA", description = "Measurements of the same printer.")
  private Path data;

  @Option(names = "--metric", paramLabel = "NAME", defaultValue = "de00", description = Metric.HELP)
  private Metric metric;

  @Mixin private DataOptions dataOptions;
  @Mixin private Report report;

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  private record Miss(String id, String name, double error) {}

  @Override
  public Integer call() throws IOException {
    Accuracy accuracy = measure();
    List<Accuracy.Result> worst =
        accuracy.results().stream()
            .sorted(Comparator.comparingDouble(Accuracy.Result::error).reversed())
            .limit(WORST)
            .toList();
    if (report.isJson()) {
      Map<String, Object> json = new LinkedHashMap<>(Map.of("metric", metric.name()));
      Scores.addTo(json, accuracy);
      json.put(
          "worst",
          worst.stream()
              .map(result -> new Miss(result.patch().id(), result.patch().name(), result.error()))
              .toList());
      report.print(terminal, json);
    } else {
      Scores.print(terminal.out(), accuracy, metric);
      terminal.out().println("\nWorst:");
      TextTable.print(
          terminal.out(),
          worst.stream()
              .map(result -> List.of(result.patch().toString(), Report.decimal(result.error(), 3)))
              .toList());
    }
    return 0;
  }

  private Accuracy measure() throws IOException {
    if (!ColorArguments.isBuiltIn(subject) && PrinterModel.isModel(Path.of(subject))) {
      PrinterModel model = dataOptions.model(Path.of(subject), terminal);
      terminal.progress("");
      return Accuracy.of(
          model, dataOptions.read(data, model.colorimeter(), terminal), metric.formula());
    }
    return Accuracy.of(
        ColorArguments.open(subject, terminal), dataOptions.read(data, terminal), metric.formula());
  }
}
