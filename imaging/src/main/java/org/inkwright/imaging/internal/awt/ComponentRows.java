package org.inkwright.imaging.internal.awt;

import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import org.inkwright.PixelFormat;
import org.inkwright.SampleType;
import org.inkwright.color.Channels;

/** Rows of a raster with an element for each sample, in whatever order or banks. */
final class ComponentRows implements Rows {
  private final Raster raster;
  private final PixelFormat format;
  private final boolean premultiplied;
  private final Object row;

  ComponentRows(Raster raster, Channels channels, boolean premultiplied) {
    SampleType type =
        switch (raster.getTransferType()) {
          case DataBuffer.TYPE_BYTE -> SampleType.UINT8;
          case DataBuffer.TYPE_USHORT -> SampleType.UINT16;
          case DataBuffer.TYPE_FLOAT -> SampleType.FLOAT;
          default ->
              throw new IllegalArgumentException(
                  "samples must be bytes, unsigned shorts or floats");
        };
    if (raster.getSampleModel().getSampleSize(0) != type.bits()) {
      throw new IllegalArgumentException("samples of less than a byte need a palette");
    }
    this.raster = raster;
    boolean alpha = raster.getNumBands() > channels.count();
    this.premultiplied = premultiplied && alpha;
    format =
        alpha ? PixelFormat.of(channels, type).withAlphaLast() : PixelFormat.of(channels, type);
    row = raster.getDataElements(raster.getMinX(), raster.getMinY(), raster.getWidth(), 1, null);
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
    raster.getDataElements(raster.getMinX(), raster.getMinY() + y, raster.getWidth(), 1, row);
    scaleByAlpha(true);
    return row;
  }

  @Override
  public void write(int y) {
    scaleByAlpha(false);
    ((WritableRaster) raster)
        .setDataElements(raster.getMinX(), raster.getMinY() + y, raster.getWidth(), 1, row);
  }

  private void scaleByAlpha(boolean undo) {
    int samples = format.samples();
    float opaque =
        format.sampleType() == SampleType.FLOAT ? 1 : (1 << format.sampleType().bits()) - 1;
    for (int at = 0; premultiplied && at < raster.getWidth() * samples; at += samples) {
      float alpha = get(at + samples - 1) / opaque;
      for (int i = at; alpha != 1 && i < at + samples - 1; i++) {
        set(i, !undo ? get(i) * alpha : alpha > 0 ? Math.min(opaque, get(i) / alpha) : 0);
      }
    }
  }

  private float get(int i) {
    return row instanceof byte[] bytes
        ? bytes[i] & 0xFF
        : row instanceof short[] shorts ? shorts[i] & 0xFFFF : ((float[]) row)[i];
  }

  private void set(int i, float value) {
    if (row instanceof byte[] bytes) {
      bytes[i] = (byte) (value + 0.5f);
    } else if (row instanceof short[] shorts) {
      shorts[i] = (short) (int) (value + 0.5f);
    } else {
      ((float[]) row)[i] = value;
    }
  }
}
