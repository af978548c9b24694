package org.inkwright.measure;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inkwright.color.Channels;
import org.inkwright.internal.files.InputFiles;
import org.inkwright.internal.kernels.stage.Curve;
import org.inkwright.internal.math.Polyline;
import org.inkwright.io.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A curve for each channel of a printer, from the device value that is meant to the one to send.
 * Immutable.
 */
public final class ToneCurves {
  private static final int ENTRIES = 256;

  private final Channels channels;
  private final List<Curve.Sampled> curves;

  private ToneCurves(Channels channels, List<Curve.Sampled> curves) {
    if (curves.size() != channels.count()
        || !channels.family().isDevice()
        || channels.count() > PatchList.INK_SETS.size()) {
      throw new IllegalArgumentException(
          curves.size()
              + " curves do not suit "
              + channels
              + "; there must be one for each of up to 8 device channels");
    }
    this.channels = channels;
    this.curves = curves;
  }

  /**
   * Samples a function of 0..1 for each channel, at the 256 steps that a .cal file has. Results are
   * clamped to 0..1.
   */
  public static ToneCurves of(Channels channels, List<DoubleUnaryOperator> functions) {
    return new ToneCurves(
        channels, functions.stream().map(function -> Curve.Sampled.of(ENTRIES, function)).toList());
  }

  /**
   * Takes each channel's results at two or more even steps from 0 to 1. They are clamped to that.
   */
  public static ToneCurves ofSamples(Channels channels, double[]... samples) {
    return new ToneCurves(
        channels,
        Stream.of(samples)
            .map(values -> new Curve.Sampled(Arrays.stream(values).map(Curve::clamp).toArray()))
            .toList());
  }

  /**
   * Reads ArgyllCMS's .cal.
   *
   * @throws InvalidInputException if it is damaged, or is something else
   */
  public static ToneCurves read(Path file) throws IOException {
    byte[] content = InputFiles.readAll(file);
    if (InputFiles.isProfile(content)) {
      throw new InvalidInputException(
          file.toString(), "it is an ICC profile; curves are read from a .cal file");
    }
    return of(Formats.read(content, file.toString()));
  }

  /** Whether a table begins with a field of inputs, such as CMYK_I. */
  static boolean isTable(Sheet sheet) {
    return sheet.fields().get(0).toUpperCase(Locale.ROOT).endsWith("_I");
  }

  static ToneCurves of(Sheet sheet) {
    List<String> fields =
        sheet.fields().stream().map(field -> field.toUpperCase(Locale.ROOT)).toList();
    String letters = fields.get(0).replaceFirst("_I$", "");
    int count = InkLetters.fields(letters).size();
    if (!isTable(sheet)
        || fields.size() != 1 + count
        || count < 1
        || count > PatchList.INK_SETS.size()
        || sheet.rows().size() < 2) {
      throw new InvalidInputException(
          sheet.file(),
          "not a .cal file: it needs two rows or more, under fields like CMYK_I CMYK_C CMYK_M"
              + " CMYK_Y CMYK_K");
    }
    int[] columns = IntStream.range(0, fields.size()).toArray();
    double[][] rows = sheet.numbers(columns);
    Scales.divide(sheet, columns, rows, 1, 0, 1);
    requireWholeRange(sheet, rows);
    double[] inputs = Stream.of(rows).mapToDouble(row -> row[0]).toArray();
    return new ToneCurves(
        channelsOf(letters),
        IntStream.range(1, fields.size())
            .mapToObj(
                c -> {
                  Polyline line =
                      new Polyline(inputs, Stream.of(rows).mapToDouble(row -> row[c]).toArray());
                  return Curve.Sampled.of(4 * (ENTRIES - 1) + 1, line::at);
                })
            .toList());
  }

  private static void requireWholeRange(Sheet sheet, double[][] rows) {
    for (int row = 0; row < rows.length; row++) {
      boolean rises = row == 0 ? rows[0][0] == 0 : rows[row][0] > rows[row - 1][0];
      if (!rises || (row == rows.length - 1 && rows[row][0] != 1)) {
        throw sheet.error(
            sheet.rows().get(row).line(),
            "the first column must rise from 0 to 1, and here it is " + rows[row][0]);
      }
    }
  }

  private static Channels channelsOf(String letters) {
    return switch (letters) {
      case "W" -> Channels.GRAY;
      case "RGB" -> Channels.RGB;
      case "CMY" -> Channels.CMY;
      case "CMYK" -> Channels.CMYK;
      default -> Channels.inks(InkLetters.fields(letters).size());
    };
  }

  /** The channels that they are for. */
  public Channels channels() {
    return channels;
  }

  /** The value to send on one channel, for a value in 0..1. */
  public double apply(int channel, double value) {
    return curves.get(channel).apply(value);
  }

  /** One channel's results at even steps from 0 to 1, in a new array. */
  public double[] samples(int channel) {
    return curves.get(channel).values().clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ToneCurves that
        && channels.equals(that.channels)
        && IntStream.range(0, curves.size())
            .allMatch(c -> Arrays.equals(curves.get(c).values(), that.curves.get(c).values()));
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(curves.get(0).values());
  }

  /** As ArgyllCMS's .cal, which names inks past CMYK by letters of its own. */
  public String toCal() {
    return toCal(Optional.empty());
  }

  /** The same under the letters that a chart has for its inks, if it has any. */
  String toCal(Optional<String> inkLetters) {
    boolean inked = channels.family().isInk();
    String letters =
        inked
            ? inkLetters.orElse(PatchList.INK_SETS.get(channels.count() - 1))
            : channels.count() == 1 ? "W" : "RGB";
    List<String> fields = new ArrayList<>(List.of(letters + "_I"));
    fields.addAll(InkLetters.fields(letters));
    return new CgatsWriter()
        .start("CAL")
        .keyword("DEVICE_CLASS", "OUTPUT")
        .keyword("COLOR_REP", inked ? letters : CgatsWriter.representation(channels))
        .table(
            fields,
            IntStream.range(0, ENTRIES).mapToObj(step -> row(step / (ENTRIES - 1.0))).toList())
        .toString();
  }

  private String row(double value) {
    return CgatsWriter.numbers(
        DoubleStream.concat(
                DoubleStream.of(value), curves.stream().mapToDouble(curve -> curve.apply(value)))
            .toArray(),
        1);
  }
}
