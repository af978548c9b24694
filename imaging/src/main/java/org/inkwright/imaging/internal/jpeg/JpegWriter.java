package org.inkwright.imaging.internal.jpeg;

import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.IIOImage;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import org.inkwright.imaging.internal.ImageHeader;
import org.inkwright.imaging.internal.ImageIo;
import org.inkwright.imaging.internal.RasterWriter;
import org.inkwright.imaging.internal.exif.Fields;
import org.inkwright.imaging.internal.jpeg.Segments.Kind;

/** Writes 8-bit gray, RGB or CMYK pixels as a JPEG file. */
public final class JpegWriter extends RasterWriter {
  private static final float QUALITY = 0.95f;
  private static final int ICC_PIECE = 65519;

  private final Path file;
  private final ImageHeader header;

  /** Writes nothing until {@link #finish}. */
  public JpegWriter(Path file, ImageHeader header) {
    super(header);
    this.file = file;
    this.header = header;
  }

  @Override
  public void finish() throws IOException {
    boolean cmyk = header.format().samples() == 4;
    byte[] jpeg = encode(cmyk);
    // The codec's own JFIF segment, if it wrote one, gives way to ours.
    int rest = jpeg[3] == (byte) 0xE0 ? 4 + ByteBuffer.wrap(jpeg).getChar(4) : 2;
    try (OutputStream out = Files.newOutputStream(file)) {
      out.write(jpeg, 0, 2);
      out.write(Kind.JFIF.wrap(jfif()));
      if (header.orientation() != 1) {
        out.write(Kind.EXIF.wrap(Fields.exifWith(header.orientation())));
      }
      writeProfile(out);
      if (cmyk) {
        out.write(Kind.ADOBE.wrap(new byte[] {0, 100, 0, 0, 0, 0, 0}));
      }
      out.write(jpeg, rest, jpeg.length - rest);
    }
  }

  private byte[] encode(boolean cmyk) throws IOException {
    if (cmyk) {
      byte[] inks = ((DataBufferByte) raster().getDataBuffer()).getData();
      for (int i = 0; i < inks.length; i++) {
        inks[i] = (byte) ~inks[i]; // As Adobe stores them, and every reader expects.
      }
    }
    ImageWriter writer = ImageIo.writer("jpeg");
    ImageWriteParam parameters = writer.getDefaultWriteParam();
    parameters.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    parameters.setCompressionQuality(QUALITY);
    IIOImage image = cmyk ? new IIOImage(raster(), null, null) : new IIOImage(image(), null, null);
    return ImageIo.encode(writer, image, parameters);
  }

  private byte[] jfif() {
    ImageHeader.Resolution dpi = header.resolution();
    ByteBuffer body =
        ByteBuffer.allocate(9).putShort((short) 0x0102).put((byte) (dpi == null ? 0 : 1));
    body.putShort((short) (dpi == null ? 1 : Math.round(dpi.across())));
    return body.putShort((short) (dpi == null ? 1 : Math.round(dpi.down()))).array();
  }

  private void writeProfile(OutputStream out) throws IOException {
    byte[] icc = header.icc();
    int pieces = (icc.length + ICC_PIECE - 1) / ICC_PIECE;
    if (pieces > 255) {
      throw new IOException("the profile is too large to embed in a JPEG; write a .tif");
    }
    for (int piece = 0; piece < pieces; piece++) {
      int size = Math.min(ICC_PIECE, icc.length - piece * ICC_PIECE);
      ByteBuffer body = ByteBuffer.allocate(2 + size).put((byte) (piece + 1)).put((byte) pieces);
      out.write(Kind.ICC.wrap(body.put(icc, piece * ICC_PIECE, size).array()));
    }
  }
}
