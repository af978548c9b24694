package org.inkwright.imaging.internal.tiff;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/**
 * Decodes CCITT fax data (ITU-T T.4 and T.6) into rows of bits, with 1 for black. A row that is too
 * short, too long or garbled is filled out with white and reported, and the rows after it stay in
 * their places, as in libtiff.
 *
 * <p>A row is held as the columns at which its colour changes, starting from white.
 */
final class FaxDecoder extends RowStream {
  // The values of the Compression field.
  static final int RUN_LENGTHS = 2;
  static final int GROUP_3 = 3;
  static final int GROUP_4 = 4;

  /** An end of line is so many zeros, or more, and a one. No other code has as many. */
  private static final int END_OF_LINE_ZEROS = 11;

  // The modes of two-dimensional coding, beside the vertical ones, which are shifts from -3 to 3.
  private static final int PASS = 10;
  private static final int HORIZONTAL = 11;
  private static final int NO_MODE = 12;

  private final InputStream in;
  private final int width;
  private final int kind;
  private final boolean twoDimensional;
  private final Runnable damage;
  private final byte[] row;

  private int[] changes = new int[64];
  private int count;
  private int[] above = new int[64];
  private int aboveCount;

  /** Whether rows begin with an end of line, which some writers of Group 3 leave out. */
  private boolean hasEndsOfLine;

  // Bits that have been read ahead, and how many of them are zeros from past the end.
  private long bits;
  private int bitCount;
  private int padding;

  /**
   * Starts on a strip or tile.
   *
   * @param options the T4Options field, whose lowest bit allows two-dimensional rows
   * @param damage is run for each faulty row
   */
  FaxDecoder(InputStream in, int width, int kind, int options, Runnable damage) {
    this.in = in;
    this.width = width;
    this.kind = kind;
    this.damage = damage;
    twoDimensional = kind == GROUP_3 && (options & 1) != 0;
    row = new byte[(width + 7) / Byte.SIZE];
  }

  @Override
  byte[] next() throws IOException {
    int[] older = above;
    above = changes;
    aboveCount = count;
    changes = older;
    count = 0;
    boolean byAbove = kind == GROUP_4;
    if (kind == GROUP_3) {
      skipEndOfLine();
      byAbove = twoDimensional && take(1) == 0;
    }
    if (!(byAbove ? readModes() : readRuns()) || bitCount < padding) {
      damage.run();
    }
    if (kind == RUN_LENGTHS) {
      bitCount -= bitCount % Byte.SIZE;
    }
    paint();
    return row;
  }

  /** Passes over anything before the next end of line, which is how a faulty row is left. */
  private void skipEndOfLine() throws IOException {
    hasEndsOfLine |= peek(END_OF_LINE_ZEROS) == 0;
    while (hasEndsOfLine && peek(END_OF_LINE_ZEROS) != 0) {
      bitCount--;
    }
    while (hasEndsOfLine && take(1) == 0) {
      if (bitCount < padding) {
        return;
      }
    }
  }

  /** Reads runs of white and black in turn. False if they do not add up to a row. */
  private boolean readRuns() throws IOException {
    int x = 0;
    while (x < width) {
      int run = readRun();
      if (run < 0) {
        return endInWhite(x);
      }
      x += run;
      changeAt(x);
    }
    return x == width;
  }

  /** Reads a row that is coded by how it differs from the one above. False if it is faulty. */
  private boolean readModes() throws IOException {
    int x = -1;
    for (int next = 0; x < width; ) {
      // T.4 calls this b1: the first change above that is past x and to the other colour.
      next = (Math.max(0, next - 4) & ~1) | (count & 1);
      while (next < aboveCount && above[next] <= x) {
        next += 2;
      }
      int mode = readMode();
      int start = Math.max(0, x);
      if (mode == PASS) {
        x = changeAbove(next + 1);
      } else if (mode == HORIZONTAL) {
        x = start;
        for (int i = 0; i < 2; i++) {
          int run = readRun();
          if (run < 0) {
            return endInWhite(x);
          }
          x += run;
          changeAt(x);
        }
      } else if (mode == NO_MODE || changeAbove(next) + mode < start) {
        return endInWhite(start);
      } else {
        x = changeAbove(next) + mode;
        changeAt(x);
      }
    }
    return x == width;
  }

  private int changeAbove(int index) {
    return index < aboveCount ? above[index] : width;
  }

  /** T.4, table 4. */
  private int readMode() throws IOException {
    int zeros = Integer.numberOfLeadingZeros(peek(7)) - (Integer.SIZE - 7);
    if (zeros > 5) {
      return NO_MODE;
    }
    bitCount -= zeros + 1;
    return switch (zeros) {
      case 0 -> 0;
      case 2 -> HORIZONTAL;
      case 3 -> PASS;
      // Shifts of 1, 2 and 3 begin with one, four and five zeros; a last bit of 1 is to the right.
      default -> Math.max(1, zeros - 2) * (2 * take(1) - 1);
    };
  }

  /** The next run of the present colour, or -1 if the bits are no code. */
  private int readRun() throws IOException {
    int color = count & 1;
    int total = 0;
    for (int run = FaxCodes.MAKE_UP; run >= FaxCodes.MAKE_UP; total += run) {
      int next = peek(FaxCodes.BITS);
      if (FaxCodes.length(color, next) == 0 || total > width) {
        return -1;
      }
      bitCount -= FaxCodes.length(color, next);
      run = FaxCodes.run(color, next);
    }
    return total;
  }

  private boolean endInWhite(int x) throws IOException {
    if ((count & 1) == 1) {
      changeAt(x);
    }
    return false;
  }

  private void changeAt(int x) throws IOException {
    if (count > 2 * width + 2) {
      throw new IOException("the fax data is corrupt");
    }
    if (count == changes.length) {
      changes = Arrays.copyOf(changes, 2 * count);
    }
    changes[count++] = Math.min(x, width);
  }

  private void paint() {
    Arrays.fill(row, (byte) 0);
    for (int i = 0; i < count; i += 2) {
      int end = i + 1 < count ? changes[i + 1] : width;
      for (int x = changes[i]; x < end; x++) {
        row[x >> 3] |= (byte) (0x80 >> (x & 7));
      }
    }
  }

  private int peek(int wanted) throws IOException {
    for (; bitCount < wanted; bitCount += Byte.SIZE) {
      int next = in.read();
      padding = next < 0 ? Math.min(Long.SIZE, padding + Byte.SIZE) : 0;
      bits = bits << Byte.SIZE | Math.max(0, next);
    }
    return (int) (bits >>> (bitCount - wanted)) & ((1 << wanted) - 1);
  }

  private int take(int wanted) throws IOException {
    int value = peek(wanted);
    bitCount -= wanted;
    return value;
  }
}
