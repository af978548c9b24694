package org.inkwright.imaging.internal;

/** Samples of 1 to 16 bits that follow one another with no gaps, highest bit first. */
public final class PackedSamples {
  private PackedSamples() {}

  /** The sample with an index, in a run that starts at a byte. */
  public static int get(byte[] bytes, int start, int index, int bits) {
    long first = (long) index * bits;
    int at = start + (int) (first >> 3);
    int end = (int) (first & 7) + bits;
    int window = 0;
    int have = 0;
    for (; have < end; have += Byte.SIZE) {
      window = window << Byte.SIZE | (bytes[at++] & 0xFF);
    }
    return window >>> (have - end) & ((1 << bits) - 1);
  }

  /** Fills an array with the first samples of a run, each stretched as by {@link #put}. */
  public static void stretch(byte[] packed, int bits, byte[] out) {
    if (bits == 1) {
      // A page of text has tens of millions of these.
      for (int i = 0; i < out.length; i++) {
        out[i] = (byte) (packed[i >> 3] << (24 + (i & 7)) >> 31);
      }
      return;
    }
    for (int i = 0, at = 0; at < out.length; i++) {
      at = put(get(packed, 0, i, bits), bits, out, at);
    }
  }

  /**
   * Stretches a sample to fill one byte, or two little-endian ones if it has more than 8 bits.
   *
   * @return the index after it
   */
  public static int put(int value, int bits, byte[] out, int at) {
    int greatest = (1 << bits) - 1;
    if (bits <= Byte.SIZE) {
      out[at] = (byte) ((value * 0xFF + greatest / 2) / greatest);
      return at + 1;
    }
    int wide = bits == Short.SIZE ? value : (value * 0xFFFF + greatest / 2) / greatest;
    out[at] = (byte) wide;
    out[at + 1] = (byte) (wide >> Byte.SIZE);
    return at + 2;
  }
}
