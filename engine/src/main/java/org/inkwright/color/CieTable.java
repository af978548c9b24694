package org.inkwright.color;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/** Reads columns of the CIE's tables, which are resources beside this class. */
final class CieTable {
  private CieTable() {}

  static Spectrum column(String file, String name) {
    try (InputStream in = Objects.requireNonNull(CieTable.class.getResourceAsStream(file))) {
      List<List<String>> rows =
          new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .filter(line -> !line.startsWith("#"))
              .map(line -> List.of(line.split("\t", -1)))
              .toList();
      IntFunction<double[]> column =
          index ->
              rows.stream()
                  .skip(1)
                  .mapToDouble(row -> Double.parseDouble(row.get(index)))
                  .toArray();
      return new Spectrum(column.apply(0), column.apply(rows.get(0).indexOf(name)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
