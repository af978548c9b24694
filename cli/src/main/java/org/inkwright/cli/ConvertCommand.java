package org.inkwright.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.inkwright.Backend;
import org.inkwright.ColorProfile;
import org.inkwright.ColorTransform;
import org.inkwright.PixelConverter;
import org.inkwright.SampleType;
import org.inkwright.imaging.Compression;
import org.inkwright.imaging.ImageConverter;
import org.inkwright.imaging.ImageFile;
import org.inkwright.io.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "convert",
    description = {
      "Convert an image.",
      "The source is its embedded profile, or sRGB for untagged RGB and gray."
    },
    sortOptions = false,
    footer = {"", "Example: inkwright convert photo.png out.tif --to press.icc"})
final class ConvertCommand implements Callable<Integer> {
  private final Terminal terminal;
  @Spec private CommandSpec command;

  @Parameters(index = "0", paramLabel = "IN", description = "A PNG, JPEG or TIFF image.")
  private Path input;

  @Parameters(index = "1", paramLabel = "OUT", description = "Named .tif, .png or .jpg.")
  private Path output;

  @Mixin private TransformOptions options;

  @Option(
      names = "--depth",
      paramLabel = "8|16|32",
      description = "Bits a sample; 32 is float (default: as IN).")
  private @Nullable Integer depth;

  @Option(
      names = "--compression",
      paramLabel = "NAME",
      description = "For TIFF: none (default), lzw or deflate.")
  private Compression compression = Compression.NONE;

  @Option(names = "--exact", description = "Run every stage on every pixel, with no baked table.")
  private boolean exact;

  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description = "auto (default), scalar, vector or gpu.")
  private Backend backend = Backend.AUTO;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "At most this many (default: one a core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = {"-v", "--verbose"},
      description = "Say which backend and stages ran.")
  private boolean verbose;

  ConvertCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    options.validate(false);
    if (threads < 1) {
      throw options.usage("--threads must be at least 1");
    }
    Optional<SampleType> type =
        Optional.ofNullable(depth).map(bits -> Usage.sampleType(command, bits));

    ImageFile image = ImageFile.open(input);
    terminal.warn(image.warnings());
    ColorTransform transform =
        options.builder(terminal, () -> sourceOf(image)).exact(exact).backend(backend).build();
    ImageConverter converter = ImageConverter.of(transform).withCompression(compression);
    converter = type.map(converter::withSampleType).orElse(converter);

    ExecutorService helpers = Executors.newFixedThreadPool(Math.max(1, threads - 1));
    try {
      terminal.progress("converting " + input);
      PixelConverter used =
          (threads > 1 ? converter.withExecutor(helpers) : converter).convert(image, output);
      terminal.progress("");
      TransformOptions.warnOfUnconverged(transform, exact ? "pixels" : "nodes", terminal);
      if (verbose) {
        terminal.note(used.toString());
      }
    } finally {
      helpers.shutdown();
    }
    return 0;
  }

  private ColorProfile sourceOf(ImageFile image) {
    String remedy = "name the source with --from";
    Optional<ColorProfile> profile;
    try {
      profile = image.profile();
    } catch (InvalidInputException unusable) {
      throw unusable.withAdvice(remedy);
    }
    if (profile.isEmpty()) {
      throw new InvalidInputException(
          image.toString(),
          "its " + image.format().channels() + " pixels have no embedded profile; " + remedy);
    }
    terminal.warn(profile.get().warnings());
    return profile.get();
  }
}
