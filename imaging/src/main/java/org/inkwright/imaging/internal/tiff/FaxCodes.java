package org.inkwright.imaging.internal.tiff;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;

/** The codes for runs of white and of black in ITU-T T.4, by the bits that they begin. */
final class FaxCodes {
  /** The length of the longest code. */
  static final int BITS = 13;

  /** A run of this length or more is followed by another code of the same colour. */
  static final int MAKE_UP = 64;

  private static final int LENGTH_BITS = 4;

  /** For white and then black: a run above its code's length, or 0 where no code begins so. */
  private static final int[][] TABLES = load();

  private FaxCodes() {}

  private static int[][] load() {
    int[][] tables = new int[2][1 << BITS];
    try (InputStream in =
        Objects.requireNonNull(FaxCodes.class.getResourceAsStream("fax-codes.tsv"))) {
      for (String line :
          new String(in.readAllBytes(), StandardCharsets.US_ASCII).lines().toList()) {
        String[] cells = line.split("\t", -1);
        for (int color = 0; color < 2 && !line.startsWith("#"); color++) {
          int length = cells[1 + color].length();
          int first = Integer.parseInt(cells[1 + color], 2) << (BITS - length);
          Arrays.fill(
              tables[color],
              first,
              first + (1 << (BITS - length)),
              Integer.parseInt(cells[0]) << LENGTH_BITS | length);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return tables;
  }

  /** The length of the code that some bits begin with, or 0 if there is none. */
  static int length(int color, int bits) {
    return TABLES[color][bits] & ((1 << LENGTH_BITS) - 1);
  }

  /** The run that it stands for. */
  static int run(int color, int bits) {
    return TABLES[color][bits] >>> LENGTH_BITS;
  }
}
