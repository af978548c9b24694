package org.inkwright.imaging.internal;

import java.awt.image.BufferedImage;
import java.awt.image.ComponentSampleModel;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.nio.ByteBuffer;
import org.inkwright.PixelFormat;
import org.inkwright.SampleType;
import org.jspecify.annotations.Nullable;

/** Gives the raw samples of an image that a codec has decoded whole. */
public final class RasterReader implements RowReader {
  private final Raster raster;
  private final @Nullable IndexColorModel palette;
  private final PixelFormat format;
  private final int[] samples;
  private int y;

  /** Reads a raster whose bands are the format's samples, of 8 or 16 bits. */
  public RasterReader(Raster raster, ImageHeader header) {
    this(raster, null, header);
  }

  /** Reads an image, expanding its palette if it has one. */
  public RasterReader(BufferedImage image, ImageHeader header) {
    this(image.getRaster(), image.getColorModel() instanceof IndexColorModel p ? p : null, header);
  }

  private RasterReader(Raster raster, @Nullable IndexColorModel palette, ImageHeader header) {
    format = header.format();
    if (palette == null && raster.getNumBands() != header.shape().samples()) {
      throw new IllegalArgumentException(
          raster.getNumBands() + " samples a pixel are not " + format);
    }
    this.raster = raster;
    this.palette = palette;

    this.samples = new int[raster.getWidth() * raster.getNumBands()];
  }

  @Override
  public void read(ByteBuffer rows, int at) {
    if (palette == null
        && raster.getSampleModel() instanceof ComponentSampleModel
        && raster.getSampleModel().getSampleSize(0) == 8) {
      rows.put(at, (byte[]) raster.getDataElements(0, y++, raster.getWidth(), 1, null));
      return;
    }
    raster.getPixels(0, y++, raster.getWidth(), 1, samples);
    if (palette != null) {
      expand(palette, rows.array(), at);
    } else if (format.sampleType() == SampleType.UINT16) {
      for (int i = 0; i < samples.length; i++) {
        rows.putShort(at + 2 * i, (short) samples[i]);
      }
    } else {
      // Samples of 1, 2 or 4 bits are stretched to 8.
      int stretch = 255 / ((1 << raster.getSampleModel().getSampleSize(0)) - 1);
      for (int i = 0; i < samples.length; i++) {
        rows.put(at + i, (byte) (samples[i] * stretch));
      }
    }
  }

  private void expand(IndexColorModel colors, byte[] row, int at) {
    int channels = format.channels().count();
    for (int i = 0; i < samples.length; i += raster.getNumBands()) {
      int argb = colors.getRGB(samples[i]);
      for (int c = 0; c < channels; c++) {
        row[at++] = (byte) (argb >> (16 - 8 * c));
      }
      if (format.hasAlpha()) {
        row[at++] = (byte) (raster.getNumBands() > 1 ? samples[i + 1] : argb >> 24);
      }
    }
  }
}
