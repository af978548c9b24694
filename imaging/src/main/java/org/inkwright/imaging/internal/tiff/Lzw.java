package org.inkwright.imaging.internal.tiff;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** TIFF's LZW (TIFF 6.0, section 13), which neither the JDK nor TwelveMonkeys makes public. */
final class Lzw {
  private static final int CLEAR = 256;
  private static final int END = 257;
  private static final int FIRST = 258;
  private static final int CODES = 4096;

  private Lzw() {}

  /** The bits in a code while the encoder's next free code is {@code next}. */
  private static int width(int next) {
    return Math.min(12, Integer.SIZE - Integer.numberOfLeadingZeros(next));
  }

  static ByteBuffer encode(byte[] data, int length) {
    BitWriter out = new BitWriter(length + length / 2 + length / 1024 + 8);
    // Open addressing. An entry holds a string's prefix code and last byte, then its own code.
    int[] entries = new int[4 * CODES];
    int next = FIRST;
    out.write(CLEAR, width(next));
    int prefix = data[0] & 0xFF;
    for (int i = 1; i < length; i++) {
      int key = prefix << 8 | (data[i] & 0xFF);
      int slot = (key * 0x9E37_79B1) >>> 18;
      while (entries[slot] != 0 && entries[slot] >>> 12 != key) {
        slot = (slot + 1) % entries.length;
      }
      if (entries[slot] != 0) {
        prefix = entries[slot] & (CODES - 1);
        continue;
      }
      out.write(prefix, width(next));
      entries[slot] = key << 12 | next++;
      prefix = data[i] & 0xFF;
      if (next == CODES - 2) {
        out.write(CLEAR, width(next));
        Arrays.fill(entries, 0);
        next = FIRST;
      }
    }
    out.write(prefix, width(next));
    out.write(END, width(next + 1));
    out.write(0, 7);
    return out.bytes.flip();
  }

  private static final class BitWriter {
    final ByteBuffer bytes;
    private int pending;
    private int count;

    BitWriter(int capacity) {
      bytes = ByteBuffer.allocate(capacity);
    }

    void write(int code, int width) {
      pending = pending << width | code;
      for (count += width; count >= 8; count -= 8) {
        bytes.put((byte) (pending >> (count - 8)));
      }
    }
  }

  /** Decodes as it is read. */
  static final class Decoder extends InputStream {
    private final InputStream in;
    private final char[] prefixes = new char[CODES];
    private final byte[] suffixes = new byte[CODES];

    /** The present string, from {@link #start} to the end. */
    private final byte[] string = new byte[CODES];

    private int start = CODES;
    private byte firstByte;
    private int previous = CLEAR;
    private int next = FIRST;
    private int pending;
    private int count;

    Decoder(InputStream in) {
      this.in = in;
    }

    @Override
    public int read() throws IOException {
      return start < CODES || nextString() ? string[start++] & 0xFF : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int done = 0;
      while (done < length && (start < CODES || nextString())) {
        int some = Math.min(length - done, CODES - start);
        System.arraycopy(string, start, into, offset + done, some);
        start += some;
        done += some;
      }
      return done == 0 && length > 0 ? -1 : done;
    }

    private boolean nextString() throws IOException {
      int code = nextCode();
      for (; code == CLEAR; code = nextCode()) {
        next = FIRST;
        previous = CLEAR;
      }
      if (code == END) {
        return false;
      }
      if (code > next || (code == next && previous == CLEAR)) {
        throw new IOException("the LZW data is corrupt");
      }
      int rest = code;
      if (code == next) {
        // The one code that is used before it is defined: the last string and its own first byte.
        string[--start] = firstByte;
        rest = previous;
      }
      for (; rest >= FIRST; rest = prefixes[rest]) {
        string[--start] = suffixes[rest];
      }
      firstByte = (byte) rest;
      string[--start] = firstByte;
      if (previous != CLEAR && next < CODES) {
        prefixes[next] = (char) previous;
        suffixes[next++] = firstByte;
      }
      previous = code;
      return true;
    }

    /** The decoder's table is one code behind the encoder's. */
    private int nextCode() throws IOException {
      int width = width(next + 1);
      for (; count < width; count += 8) {
        int b = in.read();
        if (b < 0) {
          return END;
        }
        pending = pending << 8 | b;
      }
      count -= width;
      return (pending >>> count) & ((1 << width) - 1);
    }
  }
}
