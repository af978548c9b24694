package org.inkwright.imaging.internal.tiff;

import static org.inkwright.imaging.internal.tiff.Lzw.CLEAR;
import static org.inkwright.imaging.internal.tiff.Lzw.CODES;
import static org.inkwright.imaging.internal.tiff.Lzw.CODE_BITS;
import static org.inkwright.imaging.internal.tiff.Lzw.END;
import static org.inkwright.imaging.internal.tiff.Lzw.FIRST;

import java.io.IOException;
import java.io.InputStream;

/**
 * Decodes TIFF's LZW as it is read. It also takes the form from before TIFF 5.0, whose codes are
 * packed from the lowest bit and widen one code later. That starts with a byte of 0, and today's
 * with 128, since both open with the code that clears the table.
 */
final class LzwDecoder extends InputStream {
  private static final int LENGTH_SHIFT = 8 + CODE_BITS;

  /** Strings are decoded until there are so many bytes. The last may be as long again. */
  private static final int BATCH = CODES;

  /** The width of a word that holds any code, at any place in its first byte. */
  private static final int WINDOW = 24;

  private final InputStream in;

  /** Two more bytes than are read into it, so that a whole window can be taken at its end. */
  private final byte[] input = new byte[2048 + 2];

  // Where the next code starts in the input and where the input ends, in bits.
  private int inputBit;
  private int inputBits;

  /** Each string's length, above the code of its prefix, above its last byte. */
  private final int[] strings = new int[CODES];

  private final byte[] output = new byte[BATCH + CODES];
  private int outputAt;
  private int outputEnd;

  private int previous = CLEAR;
  private int firstByte;
  private int next = FIRST;
  private boolean ended;
  private boolean corrupt;
  private boolean started;
  private boolean oldForm;

  LzwDecoder(InputStream in) {
    this.in = in;
    for (int code = 0; code < CLEAR; code++) {
      strings[code] = 1 << LENGTH_SHIFT | code;
    }
  }

  @Override
  public int read() throws IOException {
    return outputAt < outputEnd || decodeBatch() ? output[outputAt++] & 0xFF : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (length > 0 && outputAt == outputEnd && !decodeBatch()) {
      return -1;
    }
    int some = Math.min(length, outputEnd - outputAt);
    System.arraycopy(output, outputAt, into, offset, some);
    outputAt += some;
    return some;
  }

  /**
   * Damage is an error only once the bytes before it have been used: it may lie past the pixels.
   */
  private boolean decodeBatch() throws IOException {
    if (!started) {
      started = true;
      oldForm = refill(2 * Byte.SIZE) && input[0] == 0 && (input[1] & 1) == 1;
    }
    int at = 0;
    while (at < BATCH && !ended) {
      int code = nextCode();
      if (code == CLEAR) {
        next = FIRST;
        previous = CLEAR;
      } else if (code == END || code > next || (code == next && previous == CLEAR)) {
        ended = true;
        corrupt = code != END;
      } else {
        at = spell(code, at);
      }
    }
    if (at == 0 && corrupt) {
      throw new IOException("the LZW data is corrupt");
    }
    outputAt = 0;
    outputEnd = at;
    return at > 0;
  }

  /** Writes a string from its last byte back, and adds the one before and its first byte. */
  private int spell(int code, int at) {
    int grown =
        previous == CLEAR
            ? 0
            : ((strings[previous] >>> LENGTH_SHIFT) + 1) << LENGTH_SHIFT | previous << 8;
    // One code is used before it is defined: it is the last string and that string's first byte.
    int string = code == next ? grown | firstByte : strings[code];
    int end = at + (string >>> LENGTH_SHIFT);
    for (int i = end - 1; i > at; i--) {
      output[i] = (byte) string;
      string = strings[string >>> 8 & (CODES - 1)];
    }
    output[at] = (byte) string;
    firstByte = string & 0xFF;
    if (previous != CLEAR && next < CODES) {
      strings[next++] = grown | firstByte;
    }
    previous = code;
    return end;
  }

  /** The decoder's table is one code behind the encoder's. */
  private int nextCode() throws IOException {
    int width = Lzw.width(oldForm ? next : next + 1);
    if (inputBit + width > inputBits && !refill(width)) {
      return END;
    }
    int at = inputBit >> 3;
    int window = (input[at] & 0xFF) << 16 | (input[at + 1] & 0xFF) << 8 | (input[at + 2] & 0xFF);
    int code =
        oldForm
            ? Integer.reverseBytes(window) >>> (Byte.SIZE + (inputBit & 7))
            : window >>> (WINDOW - width - (inputBit & 7));
    inputBit += width;
    return code & ((1 << width) - 1);
  }

  /** Moves what is left to the front and reads more. False if a code's worth is still not there. */
  private boolean refill(int width) throws IOException {
    int left = (inputBits >> 3) - (inputBit >> 3);
    System.arraycopy(input, inputBit >> 3, input, 0, left);
    inputBit &= 7;
    inputBits = 8 * (left + in.readNBytes(input, left, input.length - 2 - left));
    return inputBit + width <= inputBits;
  }
}
