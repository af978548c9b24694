package org.inkwright.imaging.internal;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.io.IOException;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriter;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.spi.ImageWriterSpi;
import org.jspecify.annotations.Nullable;

/** The JDK's own codecs. They are picked by name, because other plug-ins may be installed. */
public final class ImageIo {
  private static final String JPEG_PACKAGE = "com.sun.imageio.plugins.jpeg";

  private ImageIo() {}

  /** The JDK's JPEG reader. */
  public static ImageReader jpegReader() throws IOException {
    return provider("JPEGImageReaderSpi") instanceof ImageReaderSpi direct
        ? direct.createReaderInstance()
        : builtIn(ImageIO.getImageReadersByFormatName("jpeg"));
  }

  /** The JDK's JPEG writer. */
  public static ImageWriter jpegWriter() throws IOException {
    return provider("JPEGImageWriterSpi") instanceof ImageWriterSpi direct
        ? direct.createWriterInstance()
        : builtIn(ImageIO.getImageWritersByFormatName("jpeg"));
  }

  /**
   * A provider of the JDK's, if its package was exported to us, as the command has it; or else
   * null. ImageIO's registry starts every codec in every jar, which takes as long as a small
   * photograph.
   */
  private static @Nullable Object provider(String name) {
    if (!ImageIO.class.getModule().isExported(JPEG_PACKAGE, ImageIo.class.getModule())) {
      return null;
    }
    try {
      return Class.forName(JPEG_PACKAGE + "." + name).getConstructor().newInstance();
    } catch (ReflectiveOperationException moved) {
      return null;
    }
  }

  /** One or three bytes a pixel, in the colour space that the JDK's codecs leave as it is. */
  public static ColorModel colorsOf(int samples) {
    ColorSpace space =
        ColorSpace.getInstance(samples == 1 ? ColorSpace.CS_GRAY : ColorSpace.CS_sRGB);
    return new ComponentColorModel(space, false, false, Transparency.OPAQUE, DataBuffer.TYPE_BYTE);
  }

  private static <T> T builtIn(Iterator<T> codecs) {
    T codec = codecs.next();
    while (!codec.getClass().getName().startsWith("com.sun.imageio.")) {
      codec = codecs.next();
    }
    return codec;
  }
}
