package org.inkwright.imaging.internal.tiff;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Encodes TIFF's LZW (TIFF 6.0, section 13), which neither the JDK nor TwelveMonkeys makes public.
 */
final class Lzw {
  static final int CLEAR = 256;
  static final int END = 257;
  static final int FIRST = 258;
  static final int CODE_BITS = 12;
  static final int CODES = 1 << CODE_BITS;

  /** The hash table is eight times as large as it need be, so that few searches take two steps. */
  private static final int HASH_BITS = CODE_BITS + 3;

  /**
   * A search steps past the slots of one byte's prefixes, which lie together. Odd, to reach all.
   */
  private static final int SEARCH_STEP = CODES + 3;

  /** 2^32 over the golden ratio, which spreads bytes evenly over the top bits of a product. */
  private static final int SPREAD = 0x9E37_79B1;

  private final byte[] data;
  private final int length;
  private final byte[] out;

  /** The codes of the strings in the table, by open addressing; 0 where a slot is free. */
  private final char[] slots = new char[1 << HASH_BITS];

  /**
   * For each code, its string's prefix above its last byte. A string is added just when its prefix
   * is output, so the prefixes from {@link #FIRST} on are also the codes to write.
   */
  private final int[] strings = new int[CODES];

  private int read;
  private int written;

  // Bits that do not yet fill a byte.
  private int pending;
  private int pendingCount;

  private Lzw(byte[] data, int length) {
    this.data = data;
    this.length = length;
    out = new byte[length + length / 2 + length / 1024 + 8];
  }

  /** The bits in a code while the encoder's next free code is {@code next}. */
  static int width(int next) {
    return Math.min(CODE_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(next));
  }

  static ByteBuffer encode(byte[] data, int length) {
    Lzw encoder = new Lzw(data, length);
    encoder.strings[FIRST] = CLEAR << 8;
    encoder.write(1);
    while (encoder.read < length) {
      int count = encoder.fillTable();
      encoder.strings[FIRST + count] = (encoder.read < length ? CLEAR : END) << 8;
      encoder.write(count + 1);
    }
    return ByteBuffer.wrap(encoder.out, 0, encoder.written + Math.min(1, encoder.pendingCount));
  }

  /** Finds codes from an empty table until it is full or the data ends, and gives their number. */
  private int fillTable() {
    char[] table = slots;
    int[] known = strings;
    Arrays.fill(table, (char) 0);
    int next = FIRST;
    int prefix = data[read] & 0xFF;
    for (int i = read + 1; i < length; i++) {
      int last = data[i] & 0xFF;
      int string = prefix << 8 | last;
      // Each step waits for the prefix that the last one found, so only the byte is multiplied.
      int slot = ((last * SPREAD) >>> (Integer.SIZE - HASH_BITS) ^ prefix) & (table.length - 1);
      int code = table[slot];
      while (code != 0 && known[code] != string) {
        slot = (slot + SEARCH_STEP) & (table.length - 1);
        code = table[slot];
      }
      if (code != 0) {
        prefix = code;
        continue;
      }
      known[next] = string;
      table[slot] = (char) next++;
      prefix = last;
      if (next == CODES - 2) {
        read = i;
        return next - FIRST;
      }
    }
    read = length;
    known[next] = prefix << 8;
    return next - FIRST + 1;
  }

  /** Each code is written with the three bytes that it may touch, and the next writes over them. */
  private void write(int count) {
    int bits = pending;
    int held = pendingCount;
    int at = written;
    for (int i = 0; i < count; i++) {
      int width = width(FIRST + i);
      bits = bits << width | strings[FIRST + i] >>> 8;
      held += width;
      int aligned = bits << (Integer.SIZE - held);
      out[at] = (byte) (aligned >>> 24);
      out[at + 1] = (byte) (aligned >>> 16);
      out[at + 2] = (byte) (aligned >>> 8);
      at += held >> 3;
      held &= 7;
    }
    pending = bits;
    pendingCount = held;
    written = at;
  }
}
