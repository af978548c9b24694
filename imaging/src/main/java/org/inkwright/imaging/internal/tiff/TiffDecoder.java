package org.inkwright.imaging.internal.tiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.inkwright.PixelFormat;
import org.inkwright.color.Channels;
import org.inkwright.imaging.internal.ImageDecoder;
import org.inkwright.imaging.internal.ImageHeader;
import org.inkwright.imaging.internal.ImageIo;
import org.inkwright.imaging.internal.RasterReader;
import org.inkwright.imaging.internal.RowReader;
import org.inkwright.imaging.internal.exif.Fields;

/** Reads the first page of a TIFF or BigTIFF file. */
public final class TiffDecoder implements ImageDecoder {
  private static final int ASSOCIATED_ALPHA = 1;
  private static final int UNASSOCIATED_ALPHA = 2;
  private static final int UNSIGNED = 1;
  private static final int FLOATING_POINT = 3;

  private final Path file;

  /** Reads nothing yet. */
  public TiffDecoder(Path file) {
    this.file = file;
  }

  @Override
  public String kind() {
    return "TIFF";
  }

  @Override
  public ImageHeader readHeader() throws IOException {
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      return header(new Fields(in));
    }
  }

  @Override
  public RowReader openRows() throws IOException {
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      Fields fields = new Fields(in);
      ImageHeader header = header(fields);
      Chunks chunks = Chunks.of(fields, header.shape(), in.length());
      Optional<StripCodec> codec = StripCodec.of(fields.integer(TIFF.TAG_COMPRESSION, 1));
      int photometric = fields.integer(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, -1);
      if (codec.isPresent()
          && fields.integer(TIFF.TAG_BITS_PER_SAMPLE, 1) >= 8
          && fields.integer(TIFF.TAG_FILL_ORDER, 1) == 1
          && photometric != Photometric.PALETTE
          && photometric != Photometric.YCBCR) {
        return new TiffRowReader(
            file, in.getByteOrder(), fields, header.shape(), chunks, codec.get());
      }
      if (header.format().channels().equals(Channels.LAB) || header.sampleBytes() == Float.BYTES) {
        throw new IOException("Lab and float pixels cannot be read with this compression");
      }
      ImageReader reader = new TIFFImageReaderSpi().createReaderInstance(null);
      BufferedImage image = ImageIo.read(reader, file, tiff -> tiff.read(0));
      return new RasterReader(image, header.format());
    }
  }

  private static ImageHeader header(Fields fields) throws IOException {
    return new ImageHeader(
        fields.integer(TIFF.TAG_IMAGE_WIDTH, 0),
        fields.integer(TIFF.TAG_IMAGE_HEIGHT, 0),
        format(fields),
        fields.bytes(TIFF.TAG_ICC_PROFILE),
        fields.resolution(),
        fields.orientation(),
        fields.directories() == 1
            ? List.of()
            : List.of("it has " + fields.directories() + " pages, and only the first is read"));
  }

  private static PixelFormat format(Fields fields) throws IOException {
    int samples = fields.integer(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
    long[] extras = fields.integers(TIFF.TAG_EXTRA_SAMPLES);
    int photometric = fields.integer(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, -1);
    int inks = samples - extras.length;
    Channels channels =
        switch (photometric) {
          case Photometric.WHITE_IS_ZERO, Photometric.BLACK_IS_ZERO -> Channels.GRAY;
          case Photometric.RGB, Photometric.PALETTE, Photometric.YCBCR -> Channels.RGB;
          case Photometric.SEPARATED -> inks == 4 ? Channels.CMYK : Channels.inks(inks);
          case Photometric.CIE_LAB, Photometric.ICC_LAB -> Channels.LAB;
          case -1 -> throw new IOException("its directory is cut off, or has no colour space");
          default ->
              throw new IOException(
                  "photometric interpretation " + photometric + " is not supported");
        };
    int spare = samples - (photometric == Photometric.PALETTE ? 1 : channels.count());
    if (spare < 0) {
      throw new IOException(samples + " samples a pixel are too few for " + channels);
    }
    if (spare == 1 && extras.length == 1 && extras[0] == ASSOCIATED_ALPHA) {
      throw new IOException("premultiplied alpha is not supported");
    }
    if (spare > 1 || (spare == 1 && extras.length == 1 && extras[0] != UNASSOCIATED_ALPHA)) {
      throw new IOException("channels beyond " + channels + " and alpha are not supported");
    }
    return ImageHeader.format(
        channels, photometric == Photometric.PALETTE ? 8 : bits(fields), spare == 1);
  }

  private static int bits(Fields fields) throws IOException {
    int bits = fields.integer(TIFF.TAG_BITS_PER_SAMPLE, 1);
    int kind = fields.integer(TIFF.TAG_SAMPLE_FORMAT, UNSIGNED);
    boolean known =
        kind == UNSIGNED
            ? Set.of(1, 2, 4, 8, 16).contains(bits)
            : kind == FLOATING_POINT && bits == 32;
    if (!known
        || Arrays.stream(fields.integers(TIFF.TAG_BITS_PER_SAMPLE)).anyMatch(b -> b != bits)) {
      throw new IOException(
          "samples of "
              + bits
              + " bits in format "
              + kind
              + " are not supported;"
              + " they must be unsigned with 1, 2, 4, 8 or 16 bits, or 32-bit floats");
    }
    return bits;
  }
}
