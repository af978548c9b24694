package org.inkwright.imaging.internal.png;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import org.inkwright.color.Channels;
import org.inkwright.imaging.internal.PackedSamples;
import org.jspecify.annotations.Nullable;

/**
 * How a PNG stores its pixels: what IHDR, PLTE and tRNS say.
 *
 * @param bits in a sample, or in an index into the palette
 * @param colorType a sum of the three flags below
 * @param palette red, green and blue for each index
 * @param transparency the alpha of each index, or the one colour that is clear; or null
 */
record PngLayout(
    int width,
    int height,
    int bits,
    int colorType,
    boolean interlaced,
    byte[] palette,
    byte @Nullable [] transparency) {
  static final int INDEXED = 1;
  static final int COLOR = 2;
  static final int ALPHA = 4;

  static final int HEADER_BYTES = 13;

  static PngLayout of(PngChunks chunks) throws IOException {
    byte[] data = chunks.first("IHDR");
    if (data == null || data.length != HEADER_BYTES) {
      throw new IOException("its IHDR chunk is missing or damaged");
    }
    ByteBuffer header = ByteBuffer.wrap(data);
    int bits = data[8];
    int type = data[9];
    List<Integer> depths =
        switch (type) {
          case 0 -> List.of(1, 2, 4, 8, 16);
          case COLOR | INDEXED -> List.of(1, 2, 4, 8);
          case COLOR, ALPHA, COLOR | ALPHA -> List.of(8, 16);
          default -> List.of();
        };
    if (!depths.contains(bits)) {
      throw new IOException("PNG has no colour type " + type + " of " + bits + " bits");
    }
    if (data[10] != 0 || data[11] != 0 || (data[12] & ~1) != 0) {
      throw new IOException("its method of compression, filtering or interlacing is unknown");
    }
    byte[] palette = Objects.requireNonNullElse(chunks.first("PLTE"), new byte[0]);
    if ((type & INDEXED) != 0 && palette.length < 3) {
      throw new IOException("it has no palette (PLTE)");
    }
    byte[] transparency = chunks.first("tRNS");
    boolean suits =
        transparency != null
            && (type & ALPHA) == 0
            && ((type & INDEXED) != 0 || transparency.length == (type == COLOR ? 6 : 2));
    return new PngLayout(
        header.getInt(0),
        header.getInt(4),
        bits,
        type,
        data[12] == 1,
        palette,
        suits ? transparency : null);
  }

  Channels channels() {
    return (colorType & COLOR) == 0 ? Channels.GRAY : Channels.RGB;
  }

  boolean hasAlpha() {
    return (colorType & ALPHA) != 0 || transparency != null;
  }

  /** Samples in a pixel as it is stored. */
  int samples() {
    return (colorType & INDEXED) != 0 ? 1 : channels().count() + ((colorType & ALPHA) == 0 ? 0 : 1);
  }

  /** The stored size of a row of so many pixels. */
  int bytesFor(int pixels) {
    return (int) (((long) pixels * samples() * bits + 7) / Byte.SIZE);
  }

  /**
   * Turns stored pixels into whole little-endian samples, with the palette and any clear colour.
   */
  void expand(byte[] stored, int from, int pixels, byte[] out, int to) throws IOException {
    if ((colorType & INDEXED) != 0) {
      lookUp(stored, from, pixels, out, to);
    } else if (bits == Byte.SIZE && transparency == null) {
      System.arraycopy(stored, from, out, to, pixels * samples());
    } else {
      widen(stored, from, pixels, out, to);
    }
  }

  private void lookUp(byte[] stored, int from, int pixels, byte[] out, int to) throws IOException {
    for (int x = 0, at = to; x < pixels; x++) {
      int index = PackedSamples.get(stored, from, x, bits);
      if (3 * index + 2 >= palette.length) {
        throw new IOException(
            "a pixel is colour " + index + " of a palette of " + palette.length / 3);
      }
      for (int c = 0; c < 3; c++) {
        out[at++] = palette[3 * index + c];
      }
      if (transparency != null) {
        out[at++] = index < transparency.length ? transparency[index] : (byte) 0xFF;
      }
    }
  }

  private void widen(byte[] stored, int from, int pixels, byte[] out, int to) {
    int samples = samples();
    int greatest = (1 << bits) - 1;
    for (int x = 0, at = to; x < pixels; x++) {
      boolean clear = true;
      for (int c = 0; c < samples; c++) {
        int value = PackedSamples.get(stored, from, x * samples + c, bits);
        clear &=
            transparency != null && value == (PackedSamples.get(transparency, 0, c, 16) & greatest);
        at = PackedSamples.put(value, bits, out, at);
      }
      if (transparency != null) {
        at = PackedSamples.put(clear ? 0 : greatest, bits, out, at);
      }
    }
  }
}
