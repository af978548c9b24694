package org.inkwright.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.inkwright.ColorProfile;
import org.inkwright.ColorTransform;
import org.inkwright.Intent;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that say which transform to build. */
final class TransformOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(names = "--from", paramLabel = "COLOUR", description = "The source.")
  private @Nullable String from;

  @Option(names = "--to", paramLabel = "COLOUR", description = "The destination.")
  private @Nullable String to;

  @Option(
      names = "--link",
      paramLabel = "FILE",
      description = "A device link, in place of --from and --to.")
  private @Nullable String link;

  @Option(
      names = "--abstract",
      paramLabel = "FILE",
      description = "An abstract profile to apply on the way.")
  private List<String> effects = new ArrayList<>();

  @Option(
      names = "--intent",
      paramLabel = "NAME",
      description = "perceptual, relative (default), saturation or absolute.")
  private Intent intent = Intent.RELATIVE;

  @Option(
      names = "--bpc",
      negatable = true,
      defaultValue = "true",
      fallbackValue = "true",
      description = "Black point compensation (default on).")
  private boolean blackPointCompensation;

  /** Refuses options that contradict each other, before any file is opened. */
  void validate(boolean needsFrom) {
    if (link != null && (from != null || to != null || !effects.isEmpty())) {
      throw usage("--link is the whole conversion; leave out --from, --to and --abstract");
    }
    if (link == null && (to == null || (needsFrom && from == null))) {
      throw usage("give " + (needsFrom ? "--from and --to" : "--to") + ", or --link");
    }
  }

  /** Starts the transform, from a default source if --from was not given. */
  ColorTransform.Builder builder(Terminal terminal, Supplier<ColorProfile> defaultSource)
      throws IOException {
    if (link != null) {
      if (command.commandLine().getParseResult().hasMatchedOption("--intent")) {
        terminal.warn(List.of("--intent is ignored: a link's intent is fixed when it is made"));
      }
      return ColorTransform.link(ColorArguments.open(link, terminal));
    }
    ColorTransform.Builder builder =
        ColorTransform.from(
            from == null ? defaultSource.get() : ColorArguments.open(from, terminal));
    for (String effect : effects) {
      builder.through(ColorArguments.open(effect, terminal));
    }
    return builder
        .to(ColorArguments.open(Objects.requireNonNull(to), terminal))
        .intent(intent)
        .blackPointCompensation(blackPointCompensation);
  }

  ParameterException usage(String problem) {
    return Usage.error(command, problem);
  }
}
