package org.inkwright.imaging.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** The JDK's own codecs. They are picked by name, because other plug-ins may be installed. */
public final class ImageIo {
  private ImageIo() {}

  /** Work with a reader that is set on its file. */
  public interface Reading<T> {
    /** Does it. */
    T with(ImageReader reader) throws IOException;
  }

  /** Runs some work with the JDK's reader for a format. */
  public static <T> T read(String format, Path file, Reading<T> work) throws IOException {
    return read(builtIn(ImageIO.getImageReadersByFormatName(format)), file, work);
  }

  /** Runs some work with a reader, and then disposes of it. */
  public static <T> T read(ImageReader reader, Path file, Reading<T> work) throws IOException {
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      reader.setInput(in);
      return work.with(reader);
    } finally {
      reader.dispose();
    }
  }

  /** The JDK's writer for a format. */
  public static ImageWriter writer(String format) {
    return builtIn(ImageIO.getImageWritersByFormatName(format));
  }

  /** Encodes an image, and then disposes of the writer. */
  public static byte[] encode(ImageWriter writer, IIOImage image, ImageWriteParam parameters)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.write(null, image, parameters);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }

  private static <T> T builtIn(Iterator<T> codecs) {
    T codec = codecs.next();
    while (!codec.getClass().getName().startsWith("com.sun.imageio.")) {
      codec = codecs.next();
    }
    return codec;
  }
}
