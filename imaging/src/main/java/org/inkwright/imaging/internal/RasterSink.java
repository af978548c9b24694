package org.inkwright.imaging.internal;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferUShort;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.util.Objects;
import org.inkwright.SampleType;
import org.jspecify.annotations.Nullable;

/** Collects one page for a codec that wants the whole image at once. */
public abstract class RasterSink implements ImageSink {
  private @Nullable ImageHeader header;
  private @Nullable WritableRaster raster;

  /** Takes no page yet. */
  protected RasterSink() {}

  @Override
  public final Strips page(ImageHeader page, int stripRows) {
    if (header != null) {
      throw new IllegalStateException("it holds one page");
    }
    header = page;
    boolean wide = page.type() == SampleType.UINT16;
    raster =
        Raster.createInterleavedRaster(
            wide ? DataBuffer.TYPE_USHORT : DataBuffer.TYPE_BYTE,
            page.width(),
            page.height(),
            page.shape().samples(),
            null);
    if (raster.getDataBuffer() instanceof DataBufferUShort shorts) {
      ShortBuffer samples = ShortBuffer.wrap(shorts.getData());
      return strip -> samples.put(strip.asShortBuffer());
    }
    return ByteBuffer.wrap(((DataBufferByte) raster.getDataBuffer()).getData())::put;
  }

  @Override
  public final void finish() throws IOException {
    write(Objects.requireNonNull(header), Objects.requireNonNull(raster));
  }

  /** Writes the whole file. */
  protected abstract void write(ImageHeader page, WritableRaster samples) throws IOException;

  /** Gray or RGB samples, under a colour space that the JDK's writers leave as it is. */
  protected static BufferedImage imageOf(WritableRaster samples) {
    boolean alpha = samples.getNumBands() % 2 == 0;
    ColorSpace space =
        ColorSpace.getInstance(samples.getNumBands() < 3 ? ColorSpace.CS_GRAY : ColorSpace.CS_sRGB);
    return new BufferedImage(
        new ComponentColorModel(
            space,
            alpha,
            false,
            alpha ? Transparency.TRANSLUCENT : Transparency.OPAQUE,
            samples.getTransferType()),
        samples,
        false,
        null);
  }
}
