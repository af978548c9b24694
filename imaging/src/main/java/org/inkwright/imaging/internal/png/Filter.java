package org.inkwright.imaging.internal.png;

import java.io.IOException;

/**
 * PNG's filters, in the order of their codes. Each stores a byte as its difference from a guess,
 * which is made from the same byte of the pixels to the left (a), above (b) and above left (c).
 *
 * <p>The loops start at a row's second pixel. So rows are kept after a pixel of zeros.
 */
enum Filter {
  NONE(0),
  SUB(1),
  UP(2),
  AVERAGE(3),
  PAETH(4);

  private static final Filter[] ALL = values();

  /** The byte that opens a row. */
  final byte code;

  Filter(int code) {
    this.code = (byte) code;
  }

  static Filter withCode(int code) throws IOException {
    if (code >= ALL.length) {
      throw new IOException("its filter is " + code + ", and must be from 0 to 4");
    }
    return ALL[code];
  }

  /** Turns differences into bytes, in place. */
  void undo(byte[] row, byte[] above, int step) {
    switch (this) {
      case NONE -> {}
      case SUB -> undoSub(row, step);
      case UP -> undoUp(row, above, step);
      case AVERAGE -> undoAverage(row, above, step);
      case PAETH -> undoPaeth(row, above, step);
    }
  }

  /** Writes the differences for a row to the same places in another array. */
  void apply(byte[] row, byte[] above, int step, byte[] out) {
    switch (this) {
      case NONE -> System.arraycopy(row, 0, out, 0, row.length);
      case SUB -> subtract(row, row, step, step, out);
      case UP -> subtract(row, above, 0, step, out);
      case AVERAGE -> applyAverage(row, above, step, out);
      case PAETH -> applyPaeth(row, above, step, out);
    }
  }

  private static void undoSub(byte[] row, int step) {
    for (int i = step; i < row.length; i++) {
      row[i] += row[i - step];
    }
  }

  private static void undoUp(byte[] row, byte[] above, int step) {
    for (int i = step; i < row.length; i++) {
      row[i] += above[i];
    }
  }

  private static void undoAverage(byte[] row, byte[] above, int step) {
    for (int i = step; i < row.length; i++) {
      row[i] += (byte) (((row[i - step] & 0xFF) + (above[i] & 0xFF)) >> 1);
    }
  }

  private static void undoPaeth(byte[] row, byte[] above, int step) {
    for (int i = step; i < row.length; i++) {
      row[i] += (byte) paeth(row[i - step] & 0xFF, above[i] & 0xFF, above[i - step] & 0xFF);
    }
  }

  private static void subtract(byte[] row, byte[] guesses, int back, int step, byte[] out) {
    for (int i = step; i < row.length; i++) {
      out[i] = (byte) (row[i] - guesses[i - back]);
    }
  }

  private static void applyAverage(byte[] row, byte[] above, int step, byte[] out) {
    for (int i = step; i < row.length; i++) {
      out[i] = (byte) (row[i] - (((row[i - step] & 0xFF) + (above[i] & 0xFF)) >> 1));
    }
  }

  private static void applyPaeth(byte[] row, byte[] above, int step, byte[] out) {
    for (int i = step; i < row.length; i++) {
      out[i] =
          (byte) (row[i] - paeth(row[i - step] & 0xFF, above[i] & 0xFF, above[i - step] & 0xFF));
    }
  }

  /**
   * Whichever of a, b and c is nearest to a + b - c, with ties going to the earlier. It chooses by
   * masks, because on a photograph a branch would go either way at random.
   */
  private static int paeth(int a, int b, int c) {
    int fromA = Math.abs(b - c);
    int fromB = Math.abs(a - c);
    int fromC = Math.abs(a + b - 2 * c);
    int takeB = (fromB - fromA) >> 31;
    int nearer = a ^ ((a ^ b) & takeB);
    int takeC = (fromC - (fromA ^ ((fromA ^ fromB) & takeB))) >> 31;
    return nearer ^ ((nearer ^ c) & takeC);
  }
}
