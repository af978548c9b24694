package org.inkwright.imaging.internal.awt;

import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.awt.image.SinglePixelPackedSampleModel;
import java.awt.image.WritableRaster;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.inkwright.PixelFormat;
import org.inkwright.SampleType;
import org.inkwright.color.Channels;
import org.jspecify.annotations.Nullable;

/** Rows of a raster with one element for each pixel, as bit fields or as an index, in ARGB ints. */
final class PackedRows implements Rows {
  private static final int[] ARGB = {0xFF_0000, 0xFF00, 0xFF, 0xFF00_0000};
  private static final int MEMO_BITS = 16;

  private final Raster raster;
  private final PixelFormat format;
  private final boolean premultiplied;
  private final @Nullable IndexColorModel palette;
  private final int[] colors;
  private final int[] masks;
  private final int[] row;
  private final int[] spare;
  private final Object elements;

  /** Colours and their nearest entries in the palette, which is slow to search. */
  private long[] memo = {};

  PackedRows(
      Raster raster, Channels channels, @Nullable IndexColorModel palette, boolean premultiplied) {
    if (channels.count() != 3) {
      throw new IllegalArgumentException(
          "pixels that are packed in one element must have three channels, not " + channels);
    }
    this.raster = raster;
    this.palette = palette;
    this.premultiplied = premultiplied;
    masks =
        palette == null
            ? ((SinglePixelPackedSampleModel) raster.getSampleModel()).getBitMasks()
            : ARGB;
    colors =
        palette == null
            ? new int[0]
            : IntStream.range(0, 1 << palette.getPixelSize()).map(palette::getRGB).toArray();
    PixelFormat opaque = PixelFormat.of(channels, SampleType.UINT8);
    format = (masks.length == 4 ? opaque.withAlphaFirst() : opaque).packedInInt();
    row = new int[raster.getWidth()];
    spare = new int[row.length];
    elements =
        raster.getTransferType() == DataBuffer.TYPE_INT
            ? row
            : raster.getDataElements(raster.getMinX(), raster.getMinY(), row.length, 1, null);
  }

  @Override
  public Raster raster() {
    return raster;
  }

  @Override
  public PixelFormat format() {
    return format;
  }

  @Override
  public Object row() {
    return row;
  }

  @Override
  public Object read(int y) {
    raster.getDataElements(raster.getMinX(), raster.getMinY() + y, row.length, 1, elements);
    for (int x = 0; !(elements instanceof int[]) && x < row.length; x++) {
      int element =
          elements instanceof byte[] bytes ? bytes[x] & 0xFF : ((short[]) elements)[x] & 0xFFFF;
      row[x] = palette == null ? element : colors[element];
    }
    moveFields(masks, ARGB);
    scaleByAlpha(true);
    return row;
  }

  @Override
  public void write(int y) {
    scaleByAlpha(false);
    moveFields(ARGB, masks);
    for (int x = 0; !(elements instanceof int[]) && x < row.length; x++) {
      int element = palette == null ? row[x] : indexOf(palette, row[x]);
      if (elements instanceof byte[] bytes) {
        bytes[x] = (byte) element;
      } else {
        ((short[]) elements)[x] = (short) element;
      }
    }
    ((WritableRaster) raster)
        .setDataElements(raster.getMinX(), raster.getMinY() + y, row.length, 1, elements);
  }

  /** Rescales each field to another place and width, unless they are all the same. */
  private void moveFields(int[] from, int[] to) {
    if (Arrays.equals(from, 0, masks.length, to, 0, masks.length)) {
      return;
    }
    System.arraycopy(row, 0, spare, 0, row.length);
    Arrays.fill(row, 0);
    for (int band = 0; band < masks.length; band++) {
      int down = Integer.numberOfTrailingZeros(from[band]);
      int up = Integer.numberOfTrailingZeros(to[band]);
      int greatest = from[band] >>> down;
      int factor = (int) Math.round(0x1p16 * (to[band] >>> up) / greatest);
      for (int x = 0; x < row.length; x++) {
        row[x] |= ((spare[x] >>> down & greatest) * factor + 0x8000) >>> 16 << up;
      }
    }
  }

  private void scaleByAlpha(boolean undo) {
    for (int x = 0; premultiplied && x < row.length; x++) {
      int alpha = row[x] >>> 24;
      if (alpha < 255) {
        float factor = !undo ? alpha / 255f : alpha > 0 ? 255f / alpha : 0;
        row[x] =
            alpha << 24
                | scale(row[x] >> 16, factor) << 16
                | scale(row[x] >> 8, factor) << 8
                | scale(row[x], factor);
      }
    }
  }

  private static int scale(int level, float factor) {
    return Math.min(255, (int) ((level & 0xFF) * factor + 0.5f));
  }

  private int indexOf(IndexColorModel model, int argb) {
    if (memo.length == 0) {
      memo = new long[1 << MEMO_BITS];
    }
    int slot = (argb * 0x9E37_79B1) >>> (32 - MEMO_BITS);
    if (memo[slot] >> 32 != argb || (int) memo[slot] == 0) {
      Object found = model.getDataElements(argb, null);
      memo[slot] =
          (long) argb << 32
              | (1
                  + (found instanceof byte[] bytes
                      ? bytes[0] & 0xFF
                      : ((short[]) found)[0] & 0xFFFF));
    }
    return (int) memo[slot] - 1;
  }
}
