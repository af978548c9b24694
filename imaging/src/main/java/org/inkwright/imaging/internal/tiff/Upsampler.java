package org.inkwright.imaging.internal.tiff;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Brings subsampled chroma up to one sample a pixel, by repeating it as libtiff does. */
final class Upsampler extends RowStream {
  private final InputStream in;
  private final int width;
  private final int across;
  private final int down;
  private final boolean planar;
  private final byte[] units;
  private final byte[] rows;

  /**
   * Takes units of {@code across} by {@code down} pixels.
   *
   * @param planar whether a unit is one sample of a chroma plane, rather than all its luma and then
   *     both its chroma
   */
  Upsampler(InputStream in, int width, int across, int down, boolean planar) {
    this.in = in;
    this.width = width;
    this.across = across;
    this.down = down;
    this.planar = planar;
    units = new byte[((width - 1) / across + 1) * (planar ? 1 : across * down + 2)];
    rows = new byte[width * down * (planar ? 1 : 3)];
  }

  @Override
  byte @Nullable [] next() throws IOException {
    if (in.readNBytes(units, 0, units.length) < units.length) {
      return null;
    }
    int luma = across * down;
    for (int y = 0, at = 0; y < down; y++) {
      for (int x = 0; x < width; x++) {
        if (planar) {
          rows[at++] = units[x / across];
        } else {
          int unit = x / across * (luma + 2);
          rows[at++] = units[unit + y * across + x % across];
          rows[at++] = units[unit + luma];
          rows[at++] = units[unit + luma + 1];
        }
      }
    }
    return rows;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
