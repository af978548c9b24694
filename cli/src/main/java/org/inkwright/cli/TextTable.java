package org.inkwright.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** Prints columns: the first to the left, and the others to the right. */
final class TextTable {
  private TextTable() {}

  static void print(PrintWriter out, List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    Arrays.setAll(widths, c -> rows.stream().mapToInt(row -> row.get(c).length()).max().orElse(0));
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner("  ");
      for (int c = 0; c < widths.length; c++) {
        String padding = " ".repeat(widths[c] - row.get(c).length());
        line.add(c == 0 ? row.get(c) + padding : padding + row.get(c));
      }
      out.println(Terminal.printable(line.toString()).stripTrailing());
    }
  }
}
