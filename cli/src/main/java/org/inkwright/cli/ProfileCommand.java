package org.inkwright.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.inkwright.Backend;
import org.inkwright.ColorProfile;
import org.inkwright.OutputProfile;
import org.inkwright.ProfileLabel;
import org.inkwright.invert.Separation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "profile",
    description = "Build an ICC output profile from measurements or a model.",
    sortOptions = false,
    footer = {"", "Example: inkwright profile chart.ti3 --ink-limit 300 -o press.icc"})
final class ProfileCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "DATA|MODEL",
      description = "Measurements, a model file, or a profile to separate afresh.")
  private Path input;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT.icc",
      description = "The profile to write.")
  private Path output;

  @Mixin private SeparationOptions separationOptions;
  @Mixin private InkNameOptions inkNames;

  @Option(names = "--gamut-from", paramLabel = "COLOUR", description = TransformOptions.GAMUT_HELP)
  private String gamutSource = "srgb";

  @Mixin private LabelOptions labelOptions;

  @Option(
      names = "--embed",
      paramLabel = "DATA",
      description = "Measurements to embed (default: DATA).")
  private @Nullable Path embedded;

  @Mixin private BackendOptions backendOptions;

  @Mixin private DataOptions dataOptions;
  @Mixin private Report report;

  ProfileCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Separation separation = separationOptions.separation();
    UnaryOperator<ProfileLabel> label = labelOptions.change();
    Outputs.requireApart(input, output);
    Outputs.requireApart(Path.of(gamutSource), output);
    Backend backend = backendOptions.open(terminal);
    ColorProfile source = ColorArguments.open(gamutSource, terminal);
    OutputProfile.Builder builder =
        OutputProfile.from(dataOptions.printer(input, terminal))
            .separation(separation)
            .gamutFrom(source)
            .label(label)
            .backend(backend)
            .onProgress(terminal::progress);
    inkNames.applyTo(builder, OutputProfile.Builder::inkNames);
    if (embedded != null) {
      Outputs.requireApart(embedded, output);
      builder.measurements(dataOptions.read(embedded, terminal));
    }
    OutputProfile profile = builder.build();
    profile.write(output);
    terminal.progress("");
    report.print(terminal, profile.details());
    if (profile.details().get("unconvergedNodes") instanceof Long count && count > 0) {
      terminal.note(
          "warning: "
              + count
              + " of the tables' nodes did not converge. They have the best inks that were found,"
              + " within the ink limits, and colours near them may print a little off. The usual"
              + " cause is a noisy or sparse chart.");
    }
    return 0;
  }
}
