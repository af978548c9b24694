package org.inkwright.imaging.internal.tiff;

import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.inkwright.imaging.internal.ImageHeader;
import org.inkwright.imaging.internal.RasterReader;
import org.inkwright.imaging.internal.RowReader;

/**
 * Reads a page through TwelveMonkeys, a band of whole strips at a time. That serves for fax and
 * JPEG compression, palettes, YCbCr and samples of less than a byte.
 */
final class CodecRowReader implements RowReader {
  private static final int BAND_PIXELS = 1 << 22;

  private final ImageReader codec = new TIFFImageReaderSpi().createReaderInstance(null);
  private final ImageInputStream in;
  private final int page;
  private final ImageHeader header;
  private final int bandRows;
  private RowReader band = (rows, at) -> {};
  private int y;

  CodecRowReader(Path file, int page, ImageHeader header, Chunks chunks) throws IOException {
    this.page = page;
    this.header = header;
    bandRows = chunks.height() * Math.max(1, BAND_PIXELS / header.width() / chunks.height());
    header
        .shape()
        .requireRoomFor(
            (long) Math.max(header.width(), chunks.width())
                * Math.min(header.height(), chunks.height()));
    in = new FileImageInputStream(file.toFile());
    codec.setInput(in);
  }

  @Override
  public void read(ByteBuffer rows, int at) throws IOException {
    if (y % bandRows == 0) {
      ImageReadParam region = codec.getDefaultReadParam();
      // Any other type would have the codec convert colours.
      region.setDestinationType(codec.getRawImageType(page));
      region.setSourceRegion(
          new Rectangle(0, y, header.width(), Math.min(bandRows, header.height() - y)));
      band = new RasterReader(codec.read(page, region), header);
    }
    band.read(rows, at);
    y++;
  }

  @Override
  public void close() throws IOException {
    codec.dispose();
    in.close();
  }
}
