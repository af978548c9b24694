package org.inkwright.measure;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.inkwright.color.Colorimeter;
import org.inkwright.measure.Sheet.Keyword;

/** What a sheet's keywords say about its inks, bands, light and observer. */
final class Header {
  /** How far into a keyword the patterns look, since their time grows with the square of that. */
  private static final int LONGEST = 1000;

  private static final String CONDITIONS =
      "ILLUMINA\\w*|OBSERVER\\w*|WEIGHTING_FUNCTION|MEASUREMENT_SOURCE|INSTRUMENTATION|COLORIMETRY|TITLE";
  private static final Pattern NAMED_LIGHT =
      Pattern.compile("(?<![A-Z0-9])(D[5-9]\\d|FL?\\d{1,2}|TL84|CWF)(?![A-Z0-9])");
  private static final Pattern LETTER_LIGHT =
      Pattern.compile("ILLUMINA(?:NT|TION)(?:_NAME)?\\W+(?:ILL_)?([ABCE]|CUSTOM)\\b");
  private static final Pattern TEN_DEGREES =
      Pattern.compile(
          "OBSERVER\\w*\\W+(CIE\\W?)?(10|1964)(?!\\d)|\\b10[\\s_]*(DEG|°)|D\\d\\d\\s*/\\s*10\\b");
  private static final Pattern INK_NAME =
      Pattern.compile("InkName\\s*=\\s*'([^']*)'|^\\d+\\s+\\d+\\s+(.+)");

  private Header() {}

  /**
   * Checks that a sheet's Lab or XYZ is for the wanted light and observer. Where it names none,
   * they are D50 and 2°, as ISO 13655 has it.
   */
  static void requireColorimetry(Sheet sheet, Colorimeter wanted) {
    String light = "D50";
    int degrees = 2;
    int line = 1;
    for (Keyword keyword : sheet.keywords(CONDITIONS).toList()) {
      String whole = keyword.name() + " " + keyword.value();
      String text = whole.substring(0, Math.min(whole.length(), LONGEST)).toUpperCase(Locale.ROOT);
      Matcher named = NAMED_LIGHT.matcher(text);
      Matcher letter = LETTER_LIGHT.matcher(text);
      String declared =
          named.find()
              ? named.group(1).replace("FL", "F")
              : letter.find() ? letter.group(1) : "D50";
      if (!declared.equals("D50")) {
        light = declared;
        line = keyword.line();
      }
      if (TEN_DEGREES.matcher(text).find()) {
        degrees = 10;
        line = keyword.line();
      }
    }
    if (!light.equalsIgnoreCase(wanted.illuminant().name())
        || degrees != wanted.observer().degrees()) {
      throw sheet.error(
          line,
          "its colours are for illuminant "
              + light
              + " and the "
              + degrees
              + "° observer, and it has no spectra"
              + " from which to compute "
              + wanted
              + "; export it with spectra or for "
              + wanted
              + ", or ask for its own pair (--illuminant, --observer)");
    }
  }

  /** From ProfileMaker's LGOMCCHANNEL, ISO 28178's PROCESSCOLOR_ID, or a CxF's spot colours. */
  static List<String> inkNames(Sheet sheet, int inks) {
    for (String kind : List.of("LGOMCCHANNEL\\d+", "PROCESSCOLOR_ID")) {
      List<String> names =
          sheet
              .keywords(kind)
              .map(keyword -> INK_NAME.matcher(keyword.value()))
              .filter(Matcher::find)
              .map(name -> Objects.requireNonNullElse(name.group(1), name.group(2)))
              .toList();
      if (names.size() == inks) {
        return names;
      }
    }
    return List.of();
  }

  /** ArgyllCMS rounds the wavelengths in its field names, and gives the true ones in the header. */
  static double[] wavelengths(Sheet sheet, double[] named) {
    double start = sheet.number("SPECTRAL_START_NM").orElse(Double.NaN);
    double step = (sheet.number("SPECTRAL_END_NM").orElse(Double.NaN) - start) / (named.length - 1);
    double[] even =
        IntStream.range(0, named.length).mapToDouble(band -> start + band * step).toArray();
    return IntStream.range(0, named.length)
            .allMatch(band -> Math.abs(even[band] - named[band]) <= 0.51)
        ? even
        : named;
  }
}
