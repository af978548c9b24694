package org.inkwright.imaging.internal.awt;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.awt.image.SinglePixelPackedSampleModel;
import org.inkwright.PixelFormat;
import org.inkwright.color.Channels;

/**
 * A raster a row at a time, in an array that a converter takes. Rows are copied by the raster's own
 * bulk methods, which know its offsets and strides, and leave the image fit for acceleration.
 */
public sealed interface Rows permits ComponentRows, PackedRows {
  /** For an image whose samples are to be taken as some channels. */
  static Rows of(BufferedImage image, Channels channels) {
    if (image.getColorModel().getNumColorComponents() != channels.count()) {
      throw new IllegalArgumentException(
          "the image has "
              + image.getColorModel().getNumColorComponents()
              + " colour channels, and the transform "
              + channels);
    }
    return image.getColorModel() instanceof IndexColorModel palette
        ? new PackedRows(image.getRaster(), channels, palette, false)
        : of(image.getRaster(), channels, image.isAlphaPremultiplied());
  }

  /** For a raster of some channels, and perhaps alpha. */
  static Rows of(Raster raster, Channels channels, boolean premultiplied) {
    int spare = raster.getNumBands() - channels.count();
    if (spare != 0 && spare != 1) {
      throw new IllegalArgumentException(
          "a raster of " + raster.getNumBands() + " bands is not " + channels);
    }
    return raster.getSampleModel() instanceof SinglePixelPackedSampleModel
        ? new PackedRows(raster, channels, null, premultiplied)
        : new ComponentRows(raster, channels, premultiplied);
  }

  /** The raster. */
  Raster raster();

  /** How the array holds pixels. */
  PixelFormat format();

  /** The array. */
  Object row();

  /** Fills the array from a row, counted from the raster's top, and gives it. */
  Object read(int y);

  /** Sets a row from the array, which it may spoil. */
  void write(int y);
}
