package org.inkwright.imaging.internal.jpeg;

import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.inkwright.imaging.internal.ImageIo;
import org.inkwright.imaging.internal.RowShape;

/** Decodes the JPEG of one strip or tile of a TIFF, which itself says what the components are. */
public final class EmbeddedJpeg {
  private EmbeddedJpeg() {}

  /**
   * Rows of the components as they were coded, with chroma brought up to full size.
   *
   * @param jpeg its tables, and then its frame and scans
   * @param width how many pixels a row is to have: a strip's JPEG may be wider than the page
   * @param height the most rows that it should have
   */
  public static InputStream decode(byte[] jpeg, int width, int height, int components)
      throws IOException {
    Segments segments = new Segments(new ByteArrayInputStream(jpeg));
    ByteBuffer frame = segments.frame();
    int coded = frame.getChar(3);
    if (frame.get(5) != components || coded < width) {
      throw new IOException(
          "its JPEG data is "
              + coded
              + " pixels of "
              + frame.get(5)
              + " samples across, not "
              + width
              + " of "
              + components);
    }
    int rows = Math.min(height, frame.getChar(1));
    new RowShape(coded, rows, components, 1).requireRoomFor((long) coded * frame.getChar(1));
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(JpegPixels.head(segments, JpegPixels.UNTRANSFORMED));
    file.write(
        jpeg, (int) segments.codedDataStart(), jpeg.length - (int) segments.codedDataStart());
    // The oldest writers leave out the marker that ends an image.
    new DataOutputStream(file).writeChar(Segments.END_OF_IMAGE);

    ImageReader codec = ImageIo.jpegReader();
    try (ImageInputStream in =
        new MemoryCacheImageInputStream(new ByteArrayInputStream(file.toByteArray()))) {
      Faults faults = new Faults();
      codec.addIIOReadWarningListener(faults);
      codec.setInput(in, true, true);
      Raster raster = codec.readRaster(0, null);
      faults.check();
      byte[] samples = ((DataBufferByte) raster.getDataBuffer()).getData();
      for (int y = 1; coded > width && y < rows; y++) {
        System.arraycopy(
            samples, y * coded * components, samples, y * width * components, width * components);
      }
      return new ByteArrayInputStream(samples, 0, rows * width * components);
    } finally {
      codec.dispose();
    }
  }
}
