package org.inkwright.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.inkwright.color.Channels;
import org.inkwright.imaging.ChartImage;
import org.inkwright.measure.Charts;
import org.inkwright.measure.Measurements;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "chart",
    description = {
      "Write a chart to print and measure: a patch list for ArgyllCMS's printtarg, and a TIFF.",
      "Give any of --patches, --cube and --greys; with none, it is --patches 1000."
    },
    sortOptions = false,
    footer = {
      "",
      "Example: inkwright chart --inks cmyk --patches 800 --ink-limit 300 -o chart.ti1 --tiff"
          + " chart.tif"
    })
final class ChartCommand implements Callable<Integer> {
  private static final int USUAL_PATCHES = 1000;

  private final Terminal terminal;

  @Option(
      names = "--inks",
      paramLabel = "NAME|N",
      description = "gray, rgb, cmy, cmyk (default), or a number up to 8.")
  private String inks = "cmyk";

  @Option(
      names = "--patches",
      paramLabel = "N",
      description = "A space-filling set with ramps and solids.")
  private @Nullable Integer patches;

  @Option(
      names = "--cube",
      paramLabel = "STEPS",
      description = "Every combination of so many steps.")
  private @Nullable Integer cube;

  @Option(names = "--visual", description = "Space the cube's 3, 4, 5 or 9 steps to look equal.")
  private boolean visual;

  @Option(
      names = {"--greys", "--grays"},
      paramLabel = "STEPS",
      description = "A grey ramp.")
  private @Nullable Integer grays;

  @Option(
      names = "--ink-limit",
      paramLabel = "PERCENT",
      description = "The most ink in a patch (default: no limit).")
  private double inkLimit = Double.POSITIVE_INFINITY;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The patch list (default: standard output).")
  private @Nullable Path output;

  @Option(names = "--tiff", paramLabel = "FILE", description = "Also draw the patches, 8 mm each.")
  private @Nullable Path tiff;

  @Option(
      names = "--columns",
      paramLabel = "N",
      description = "Patches across the TIFF (default 21, for A4).")
  private int columns = 21;

  ChartCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (visual && cube == null) {
      throw new UsageException("--visual goes with --cube");
    }
    if (output != null && output.toString().matches("(?i).*\\.tiff?")) {
      throw new UsageException("-o writes the patch list; for the picture, use --tiff " + output);
    }
    if (columns < 1 || columns > 1000) {
      throw new UsageException("--columns must be from 1 to 1000");
    }
    Outputs.requireDistinct(Stream.of(output, tiff).filter(Objects::nonNull).toList());
    Measurements chart = Usage.check(this::design);
    if (tiff != null) {
      ChartImage.write(chart, columns, tiff);
    }
    terminal.write(Charts.toPatchList(chart), output);
    return 0;
  }

  private Measurements design() {
    Channels channels = channels();
    List<Measurements> parts = new ArrayList<>();
    if (cube != null) {
      parts.add(
          Charts.cube(
              channels,
              visual ? Charts.visualSteps(cube) : Charts.equalSteps(cube),
              inkLimit / 100));
    }
    if (grays != null) {
      parts.add(Charts.grayRamp(channels, Charts.equalSteps(grays), inkLimit / 100));
    }
    if (patches != null || parts.isEmpty()) {
      parts.add(
          Charts.spaceFilling(
              channels, Objects.requireNonNullElse(patches, USUAL_PATCHES), inkLimit / 100));
    }
    return Charts.join(parts);
  }

  private Channels channels() {
    return switch (inks.toLowerCase(Locale.ROOT)) {
      case "gray", "grey" -> Channels.GRAY;
      case "rgb" -> Channels.RGB;
      case "cmy", "3" -> Channels.CMY;
      case "cmyk", "4" -> Channels.CMYK;
      case "1", "2", "5", "6", "7", "8" -> Channels.inks(Integer.parseInt(inks));
      default ->
          throw new UsageException("--inks must be gray, rgb, cmy, cmyk or 1 to 8, not " + inks);
    };
  }
}
