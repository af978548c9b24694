package org.inkwright.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.inkwright.Backend;
import org.inkwright.imaging.ImageFile;
import org.inkwright.imaging.SpectralImage;
import org.inkwright.invert.Separation;
import org.inkwright.measure.Measurements;
import org.inkwright.model.PrinterModel;
import org.inkwright.spectral.SpectralObjective;
import org.inkwright.spectral.SpectralSeparator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "separate",
    description = {
      "Find the inks that match spectra under any light.",
      "For a list, it writes CGATS; for a multispectral image, a TIFF."
    },
    sortOptions = false,
    footer = {
      "",
      "Example: inkwright separate press.model spots.cxf -o inks.ti3",
      "Example: inkwright separate press.model painting.hdr -o inks.tif --preview look.png"
    })
final class SeparateCommand implements Callable<Integer> {
  private static final Map<String, SpectralObjective> OBJECTIVES =
      Map.of(
          "labpqr",
          SpectralObjective.LAB_PQR,
          "rms",
          SpectralObjective.SPECTRAL_RMS,
          "colour",
          SpectralObjective.COLOR,
          "color",
          SpectralObjective.COLOR);

  private final Terminal terminal;
  @Spec private CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "MODEL",
      description = "A spectral model, or measurements to fit one to.")
  private Path modelFile;

  @Parameters(
      index = "1",
      paramLabel = "TARGETS|IMAGE",
      description = "Spectra in any measurement format, or an ENVI or TIFF image.")
  private Path input;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "For a list, standard output by default.")
  private @Nullable Path output;

  @Option(
      names = "--objective",
      paramLabel = "NAME",
      description = "labpqr (default), rms or colour.")
  private String objectiveName = "labpqr";

  @Option(
      names = "--k",
      paramLabel = "WEIGHT",
      description = "What spectral error weighs against dE00 (default 50).")
  private double k = SpectralSeparator.USUAL_K;

  @Option(
      names = "--k-sweep",
      description = "For a list: show colour against spectral error as k varies.")
  private boolean sweep;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "For a list: also write a page with plots.")
  private @Nullable Path html;

  @Mixin private SpectralImageOptions imageOptions;
  @Mixin private SeparationOptions separationOptions;
  @Mixin private InkNameOptions inkNames;

  @Mixin private BackendOptions backendOptions;

  @Mixin private DataOptions dataOptions;
  @Mixin private Report report;

  SeparateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Usage.refuse(command, "spectral matching", "--perceptual-strength");
    List<Path> outputs = Stream.of(output, html).filter(Objects::nonNull).toList();
    Outputs.requireDistinct(outputs);
    for (Path written : outputs) {
      Outputs.requireApart(modelFile, written);
      Outputs.requireApart(input, written);
    }
    if (SpectralImage.isEnvi(input) || ImageFile.isImage(input)) {
      Usage.refuse(command, "an image", "--k-sweep", "--html", "--json");
      if (output == null) {
        throw new UsageException("an image needs -o OUT.tif");
      }
      SpectralImage image = imageOptions.open(input, output, objective(), terminal);
      imageOptions.separate(separator(), image, output, terminal);
    } else {
      Usage.refuse(command, "a list of spectra", SpectralImageOptions.NAMES);
      separateList(dataOptions.read(input, terminal));
    }
    return 0;
  }

  private SpectralObjective objective() {
    SpectralObjective objective = OBJECTIVES.get(objectiveName.toLowerCase(Locale.ROOT));
    if (objective == null) {
      throw new UsageException("--objective must be labpqr, rms or colour, not " + objectiveName);
    }
    if (objective == SpectralObjective.COLOR) {
      Usage.refuse(command, "--objective colour", "--k", "--k-sweep");
    }
    return objective;
  }

  private SpectralSeparator separator() throws IOException {
    SpectralObjective objective = objective();
    Separation separation = separationOptions.separation();
    Backend backend = backendOptions.open(terminal);
    PrinterModel model =
        inkNames.applyTo(dataOptions.model(modelFile, terminal), PrinterModel::withInkNames);
    SpectralSeparator separator = SpectralSeparator.of(model, separation, backend);
    return Usage.check(() -> separator.withObjective(objective, k));
  }

  private void separateList(Measurements targets) throws IOException {
    SpectralSeparator separator = separator();
    terminal.progress("separating " + targets.patches().size() + " targets");
    MatchReport matches = new MatchReport(separator, targets);
    KSweep tradeOff = sweep ? KSweep.of(separator, objective(), targets, terminal) : KSweep.NONE;
    terminal.progress("");
    boolean cgatsOnScreen = output == null && !sweep && !report.isJson();
    if (output != null || cgatsOnScreen) {
      terminal.write(matches.toCgats(), output);
    }
    if (report.isJson()) {
      Map<String, Object> json = matches.toJson();
      json.put("kSweep", tradeOff.points());
      report.print(terminal, json);
    } else {
      TextTable.print(
          cgatsOnScreen ? terminal.err() : terminal.out(),
          sweep ? tradeOff.rows() : matches.summary());
    }
    if (html != null) {
      terminal.write(MatchPage.of(targets.name() + " on " + modelFile, matches, tradeOff), html);
    }
  }
}
