package org.inkwright.imaging.internal;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.nio.ByteBuffer;

/** Collects rows for a codec that wants the whole image at once. */
public abstract class RasterWriter implements RowWriter {
  private final WritableRaster raster;
  private final int[] samples;
  private int y;

  /** Makes room for an image of 8 or 16 bits. */
  protected RasterWriter(ImageHeader header) {
    int type = header.sampleBytes() == 1 ? DataBuffer.TYPE_BYTE : DataBuffer.TYPE_USHORT;
    int bands = header.format().samples();
    raster = Raster.createInterleavedRaster(type, header.width(), header.height(), bands, null);
    samples = new int[header.width() * bands];
  }

  @Override
  public final void write(ByteBuffer rows, int at) {
    boolean wide = raster.getTransferType() == DataBuffer.TYPE_USHORT;
    for (int i = 0; i < samples.length; i++) {
      samples[i] = wide ? rows.getChar(at + 2 * i) : rows.get(at + i) & 0xFF;
    }
    raster.setPixels(0, y++, raster.getWidth(), 1, samples);
  }

  /** The rows so far. */
  protected final WritableRaster raster() {
    return raster;
  }

  /** Gray or RGB rows, under a colour space that the JDK's writers leave as it is. */
  protected final BufferedImage image() {
    boolean alpha = raster.getNumBands() % 2 == 0;
    ComponentColorModel model =
        new ComponentColorModel(
            ColorSpace.getInstance(
                raster.getNumBands() < 3 ? ColorSpace.CS_GRAY : ColorSpace.CS_sRGB),
            alpha,
            false,
            alpha ? Transparency.TRANSLUCENT : Transparency.OPAQUE,
            raster.getTransferType());
    return new BufferedImage(model, raster, false, null);
  }
}
