package org.inkwright.imaging.internal.jpeg;

import java.awt.image.DataBufferByte;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import javax.imageio.IIOImage;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import org.inkwright.imaging.internal.ImageHeader;
import org.inkwright.imaging.internal.ImageIo;
import org.inkwright.imaging.internal.Notes;
import org.inkwright.imaging.internal.RasterSink;
import org.inkwright.imaging.internal.exif.DirectoryWriter;
import org.inkwright.imaging.internal.jpeg.Segments.Kind;

/** Writes 8-bit gray, RGB or CMYK pixels as a JPEG file. */
public final class JpegWriter extends RasterSink {
  private static final float QUALITY = 0.95f;
  private static final int ICC_PIECE = 65519;

  private final OutputStream out;

  /** Writes nothing until {@link #finish}. */
  public JpegWriter(OutputStream out) {
    this.out = out;
  }

  @Override
  protected void write(ImageHeader header, WritableRaster samples) throws IOException {
    boolean cmyk = samples.getNumBands() == 4;
    byte[] jpeg = encode(samples, cmyk);
    // The codec's own JFIF segment, if it wrote one, gives way to ours.
    int rest = jpeg[3] == (byte) 0xE0 ? 4 + ByteBuffer.wrap(jpeg).getChar(4) : 2;
    out.write(jpeg, 0, 2);
    out.write(Kind.JFIF.wrap(jfif(header)));
    writeIfThere(Kind.EXIF, DirectoryWriter.exifOf(header));
    writeIfThere(Kind.XMP, header.notes().block(Notes.Block.XMP));
    writeIfThere(Kind.PHOTOSHOP, header.notes().block(Notes.Block.PHOTOSHOP));
    writeIfThere(
        Kind.COMMENT,
        Optional.ofNullable(header.notes().text().get("Comment"))
            .map(text -> text.getBytes(StandardCharsets.UTF_8)));
    writeProfile(header.icc());
    if (cmyk) {
      out.write(Kind.ADOBE.wrap(new byte[] {0, 100, 0, 0, 0, 0, 0}));
    }
    out.write(jpeg, rest, jpeg.length - rest);
  }

  private void writeIfThere(Kind kind, Optional<byte[]> body) throws IOException {
    if (body.isPresent()) {
      out.write(kind.wrap(body.get()));
    }
  }

  private static byte[] encode(WritableRaster samples, boolean cmyk) throws IOException {
    if (cmyk) {
      byte[] inks = ((DataBufferByte) samples.getDataBuffer()).getData();
      for (int i = 0; i < inks.length; i++) {
        inks[i] = (byte) ~inks[i]; // As Adobe stores them, and every reader expects.
      }
    }
    ImageWriter writer = ImageIo.writer("jpeg");
    ImageWriteParam parameters = writer.getDefaultWriteParam();
    parameters.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    parameters.setCompressionQuality(QUALITY);
    IIOImage image =
        cmyk ? new IIOImage(samples, null, null) : new IIOImage(imageOf(samples), null, null);
    return ImageIo.encode(writer, image, parameters);
  }

  private static byte[] jfif(ImageHeader header) {
    ImageHeader.Resolution dpi = header.resolution();
    ByteBuffer body =
        ByteBuffer.allocate(9).putShort((short) 0x0102).put((byte) (dpi == null ? 0 : 1));
    body.putShort((short) (dpi == null ? 1 : Math.round(dpi.across())));
    return body.putShort((short) (dpi == null ? 1 : Math.round(dpi.down()))).array();
  }

  private void writeProfile(byte[] icc) throws IOException {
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
