package org.inkwright.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Draws how many times as fast as Little CMS each job is, as SVG. */
final class BarChart {
  private static final int LEFT = 250;
  private static final int ROW = 24;
  private static final int TOP = 36;

  /** Pixels for each doubling: the scale is logarithmic. */
  private static final int OCTAVE = 80;

  private final StringBuilder marks = new StringBuilder();
  private int rows;

  void add(String label, double ratio) {
    int y = TOP + ROW * rows++;
    append("<text x='%d' y='%d' text-anchor='end'>%s</text>", LEFT - 8, y + 13, label);
    append(
        "<rect x='%d' y='%d' width='%.0f' height='17' fill='#9cc9e8'/>", LEFT, y, x(ratio) - LEFT);
    append("<text x='%d' y='%d'>%.1f×</text>", LEFT + 4, y + 13, ratio);
  }

  private static double x(double ratio) {
    return LEFT + OCTAVE * Math.log(Math.max(1, ratio)) / Math.log(2);
  }

  private void append(String format, Object... values) {
    marks.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  void write(Path file) throws IOException {
    int bottom = TOP + ROW * rows;
    append(
        "<text x='%d' y='20' font-weight='bold'>%s</text>",
        LEFT, "Times as fast as Little CMS, warm, on one thread");
    append(
        "<text x='%d' y='%d' font-size='11'>%s</text>",
        12,
        bottom + 38,
        "Little CMS is the default build. Its fast_float plug-in is much faster for floats and"
            + " matrix profiles.");
    for (int ratio = 1; ratio <= 64; ratio *= 2) {
      append("<text x='%.0f' y='%d' text-anchor='middle'>%d×</text>", x(ratio), bottom + 16, ratio);
    }
    Files.writeString(
        file,
        String.format(
            Locale.ROOT,
            "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-size='13'"
                + " font-family='sans-serif'>%n<rect width='100%%' height='100%%'"
                + " fill='white'/>%n%s</svg>%n",
            LEFT + 6 * OCTAVE + 30,
            bottom + 48,
            marks));
  }
}
