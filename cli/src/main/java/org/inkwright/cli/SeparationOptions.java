package org.inkwright.cli;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.inkwright.invert.BlackGeneration;
import org.inkwright.invert.Separation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how colours are shared out among inks. */
final class SeparationOptions {
  private static final Map<String, BlackGeneration> PRESETS =
      Map.of(
          "none",
          BlackGeneration.NONE,
          "minimum",
          BlackGeneration.MINIMUM,
          "light",
          BlackGeneration.LIGHT,
          "medium",
          BlackGeneration.MEDIUM,
          "heavy",
          BlackGeneration.HEAVY,
          "maximum",
          BlackGeneration.MAXIMUM);
  private static final String PRESET_NAMES =
      "none, minimum, light, medium (default), heavy or maximum";

  @Option(
      names = "--ink-limit",
      paramLabel = "PERCENT",
      description = "All inks together (default for a model: as its chart, at most 300).")
  private @Nullable Double inkLimit;

  @Option(
      names = "--black-limit",
      paramLabel = "PERCENT",
      description = "Black alone (default 100).")
  private @Nullable Double blackLimit;

  @Option(
      names = "--black",
      paramLabel = "PRESET",
      description = "Black generation: " + PRESET_NAMES + ".")
  private @Nullable String preset;

  @Option(
      names = "--black-start",
      paramLabel = "PERCENT",
      description = "The grey at which black begins.")
  private @Nullable Double start;

  @Option(
      names = "--black-amount",
      paramLabel = "PERCENT",
      description = "How much of the grey black replaces.")
  private @Nullable Double amount;

  @Option(
      names = "--black-shape",
      paramLabel = "1..4",
      description = "1 is a straight rise; more is gentler at first.")
  private @Nullable Double shape;

  @Option(
      names = "--extra-ink-start",
      paramLabel = "PERCENT",
      description = "The share of their chroma at which inks past CMYK come in (default 10).")
  private @Nullable Double extraInkStart;

  Separation separation() {
    return Usage.check(this::build);
  }

  private Separation build() {
    Separation separation = Separation.DEFAULT;
    separation = inkLimit == null ? separation : separation.withInkLimit(inkLimit / 100);
    separation = blackLimit == null ? separation : separation.withBlackLimit(blackLimit / 100);
    separation =
        extraInkStart == null ? separation : separation.withExtraInkStart(extraInkStart / 100);
    return preset == null && start == null && amount == null && shape == null
        ? separation
        : separation.withBlack(black());
  }

  private BlackGeneration black() {
    BlackGeneration base =
        PRESETS.get(Objects.requireNonNullElse(preset, "medium").toLowerCase(Locale.ROOT));
    if (base == null) {
      throw new UsageException("--black must be " + PRESET_NAMES + ", not " + preset);
    }
    return new BlackGeneration(
        start == null ? base.start() : start / 100,
        amount == null ? base.amount() : amount / 100,
        shape == null ? base.shape() : shape);
  }
}
