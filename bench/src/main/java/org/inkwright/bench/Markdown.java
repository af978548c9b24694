package org.inkwright.bench;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Prints tables a row at a time, as their figures come in. */
final class Markdown {
  static final PrintStream OUT =
      new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);

  private Markdown() {}

  static void heading(String... names) {
    OUT.println();
    row(names);
    OUT.println("|" + "---|".repeat(names.length));
  }

  static void row(String... cells) {
    OUT.println("| " + String.join(" | ", cells) + " |");
  }

  static String percent(double share) {
    return Math.round(100 * share) + "%";
  }

  static String shortest(double value) {
    return Double.toString(value).replaceFirst("\\.0$", "");
  }

  static String decimal(double value) {
    return String.format(Locale.ROOT, Math.abs(value) < 100 ? "%.2f" : "%.0f", value);
  }
}
