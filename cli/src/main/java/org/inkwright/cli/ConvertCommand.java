package org.inkwright.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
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
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = {
      "Convert an image, many into a folder, or a stream of PAM or PPM pages.",
      "The source is the embedded profile, or sRGB for untagged RGB and gray."
    },
    sortOptions = false,
    customSynopsis = {
      "inkwright convert IN OUT --to COLOUR [OPTION...]",
      "       inkwright convert IN... FOLDER/ --to COLOUR [OPTION...]"
    },
    footer = {
      "",
      "Example: inkwright convert photo.png out.tif --to press.icc",
      "Example: gs -q -sDEVICE=ppmraw -o - job.pdf | inkwright convert - - --to press.icc"
    })
final class ConvertCommand implements QuickParser.Command {
  static final String ENDINGS = "tiff?|png|jpe?g|pam|p[pgn]m";
  private static final String STREAM = "-";

  private final Terminal terminal;

  @Parameters(
      arity = "2..*",
      paramLabel = "IN OUT",
      hideParamSyntax = true,
      description = "TIFF, PNG, JPEG, PAM or PPM files; - is standard input or output.")
  private List<String> files = new ArrayList<>();

  @Mixin private final TransformOptions options = new TransformOptions();

  @Option(
      names = "--depth",
      paramLabel = "8|16|32",
      description = "Bits a sample; 32 is float (default: as IN).")
  private @Nullable Integer depth;

  @Option(names = "--dither", description = "Dither colour that is written in 8 bits.")
  private boolean dither;

  @Option(
      names = "--compression",
      paramLabel = "NAME",
      description = "For TIFF: none (default), lzw or deflate.")
  private Compression compression = Compression.NONE;

  @Option(
      names = "--quality",
      paramLabel = "1..100",
      description = "For JPEG (default 95); from 90, chroma is not subsampled.")
  private @Nullable Integer quality;

  @Option(names = "--flatten", description = "Lay the image on paper, and leave its alpha out.")
  private boolean flatten;

  @Option(
      names = "--format",
      paramLabel = "ENDING",
      description = "Into a folder: tif (default), png, jpg, pam or ppm.")
  private @Nullable String format;

  @Option(names = "--exact", description = "Run every stage on every pixel, with no baked table.")
  private boolean exact;

  @Mixin private final BackendOptions backendOptions = new BackendOptions();

  @Mixin private final KernelExport kernelExport = new KernelExport();

  @Mixin private final ThreadOptions threads = new ThreadOptions();

  @Option(
      names = {"-v", "--verbose"},
      description = "Say which stages ran, and what share of the pixels each set of loops took.")
  private boolean verbose;

  /** Pages often repeat one another's warnings. */
  private final Set<String> said = new HashSet<>();

  private final ConversionLog log = new ConversionLog();

  /** How many more files there are after the one that is being converted. */
  private int filesLeft;

  ConvertCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public boolean take(String option, QuickParser line) {
    switch (option) {
      case "--depth" -> depth = line.number();
      case "--dither" -> dither = true;
      case "--compression" -> compression = line.choice(Compression.values());
      case "--format" -> format = line.value();
      case "--quality" -> quality = line.number();
      case "--flatten" -> flatten = true;
      case "--exact" -> exact = true;
      case "-v", "--verbose" -> verbose = true;
      default -> {
        return options.take(option, line)
            || backendOptions.take(option, line)
            || kernelExport.take(option, line)
            || threads.take(option, line);
      }
    }
    return true;
  }

  @Override
  public boolean takeFiles(List<String> names) {
    files = names;
    return names.size() >= 2;
  }

  @Override
  public Integer call() throws IOException {
    options.validate(false);
    List<String> inputs = files.subList(0, files.size() - 1);
    String output = files.get(inputs.size());
    boolean toFolder =
        output.endsWith("/")
            || output.endsWith(File.separator)
            || Files.isDirectory(Path.of(output));
    validate(inputs, toFolder);
    Optional<SampleType> type = Optional.ofNullable(depth).map(bits -> Usage.sampleType(bits));
    Backend backend = backendOptions.open(terminal);
    // Before a model is fitted, which takes seconds.
    ImageFile only =
        toFolder || inputs.contains(STREAM) ? null : ImageFile.open(Path.of(inputs.get(0)));
    Function<Supplier<ColorProfile>, ColorTransform.Builder> transforms = options.open(terminal);
    ImageConverter converter =
        ImageConverter.ofEachPage(
                page ->
                    transforms.apply(() -> page.profile(this::warn)).exact(exact).backend(backend))
            .withCompression(compression)
            .withDither(dither)
            .withFlattening(flatten)
            .withWarnings(this::warn)
            .withProgress(this::show);
    converter = type.map(converter::withSampleType).orElse(converter);
    converter = quality == null ? converter : converter.withQuality(quality);
    ColorProfile tag = options.linkDestination(terminal);
    converter = tag == null ? converter : converter.withEmbeddedProfile(tag);
    converter = converter.withExecutor(threads.helpers());
    try {
      terminal.progress("preparing");
      int status = 0;
      if (toFolder) {
        status = convertAll(converter, inputs, Path.of(output));
      } else {
        convertOne(converter, only, output);
      }
      kernelExport.write(terminal);
      return status;
    } finally {

      terminal.progress("");
      log.report(terminal, verbose, exact ? "pixels" : "nodes");
    }
  }

  private void validate(List<String> inputs, boolean toFolder) {
    threads.validate();
    kernelExport.requireApartFrom(files);
    if (!toFolder && format != null) {
      throw Usage.misplaced("--format", "one output, whose name gives its format");
    }
    if (toFolder ? inputs.contains(STREAM) : inputs.size() > 1) {
      throw new UsageException(
          toFolder
              ? "standard input has no name to give a file in a folder"
              : "with several inputs, the output must be a folder; end its name in /");
    }
    String written = toFolder ? "." + ending() : files.get(inputs.size());
    if (compression != Compression.NONE && !written.matches("(?i).*\\.tiff?")) {
      warn("--compression is ignored: it is for TIFF output");
    }
    if (quality != null && (quality < 1 || quality > 100)) {
      throw new UsageException("--quality must be from 1 to 100, not " + quality);
    }
    if (quality != null && !written.matches("(?i).*\\.jpe?g")) {
      warn("--quality is ignored: it is for JPEG output");
    }
    if (format != null && !format.matches("(?i)" + ENDINGS)) {
      throw new UsageException("--format must be tif, png, jpg, pam or ppm, not " + format);
    }
  }

  private String ending() {
    return Objects.requireNonNullElse(format, "tif");
  }

  private void convertOne(ImageConverter converter, @Nullable ImageFile image, String output)
      throws IOException {
    if (!output.equals(STREAM)) {
      if (image == null) {
        converter.convert(terminal.in(), Path.of(output));
      } else {
        converter.convert(image, Path.of(output));
      }
    } else if (image == null) {
      converter.convert(terminal.in(), terminal.bytes());
    } else {
      converter.convert(image, terminal.bytes());
    }
  }

  private int convertAll(ImageConverter converter, List<String> inputs, Path folder)
      throws IOException {
    Files.createDirectories(folder);
    Set<Path> taken =
        inputs.stream()
            .map(Path::of)
            .map(Outputs::placeOf)
            .collect(Collectors.toCollection(HashSet::new));
    int failed = 0;
    filesLeft = inputs.size();
    for (String input : inputs) {
      filesLeft--;
      try {
        ImageFile image = ImageFile.open(Path.of(input));
        Path output =
            folder.resolve(
                String.valueOf(Path.of(input).getFileName()).replaceFirst("(?<=.)\\.\\w+$", "")
                    + "."
                    + ending());
        if (!taken.add(Outputs.placeOf(output))) {
          throw new InvalidInputException(
              input,
              "its result would replace " + output + ", which is an input or another's result");
        }
        converter.convert(image, output);
      } catch (IOException | InvalidInputException e) {
        terminal.note(Failures.describe(e));
        failed++;
      }
    }
    if (failed > 0) {
      terminal.note(failed + " of " + inputs.size() + " images failed");
    }
    return failed == 0 ? 0 : 1;
  }

  private void warn(String warning) {
    if (said.add(warning.replaceFirst(", page \\d+", ""))) {
      terminal.warn(List.of(warning));
    }
  }

  private void show(ImageFile page, int rows, PixelConverter converter) {
    terminal.progress(page.toString(), rows, page.height());
    if (rows == page.height()) {
      log.add(converter);
      kernelExport.add(converter);
      // The files that are left are taken to be like this one.
      converter.expect((long) page.width() * page.height() * filesLeft);
    }
  }
}
