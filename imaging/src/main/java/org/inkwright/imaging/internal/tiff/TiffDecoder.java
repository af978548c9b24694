package org.inkwright.imaging.internal.tiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.inkwright.SampleType;
import org.inkwright.color.Channels;
import org.inkwright.imaging.internal.Extra;
import org.inkwright.imaging.internal.ImageHeader;
import org.inkwright.imaging.internal.Page;
import org.inkwright.imaging.internal.exif.Fields;
import org.inkwright.internal.check.Limit;

/** Reads the pages of a TIFF or BigTIFF file. */
public final class TiffDecoder {
  private static final int UNSIGNED = 1;
  private static final int FLOATING_POINT = 3;

  /** The bits of NewSubfileType that mark a thumbnail or a mask. */
  private static final int NOT_A_PAGE = 0b101;

  private TiffDecoder() {}

  /** Reads every page's header, and checks that its pixels are there. */
  public static List<Page> pages(Path file) throws IOException {
    try (FileChannel in = FileChannel.open(file)) {
      List<Fields> directories = Fields.readAll(in);
      double chunks = 0;
      for (Fields fields : directories) {
        chunks += Chunks.listed(fields);
      }
      Limit.STRIPS.check(chunks);
      List<Page> pages = new ArrayList<>();
      for (int index = 0; index < directories.size(); index++) {
        Fields fields = directories.get(index);
        if (index == 0 || (fields.integer(TIFF.TAG_SUBFILE_TYPE, 0) & NOT_A_PAGE) == 0) {
          pages.add(page(file, index, fields, in.size()));
        }
      }
      return pages;
    }
  }

  private static Page page(Path file, int index, Fields fields, long fileSize) throws IOException {
    ImageHeader header = header(fields);
    Chunks chunks = Chunks.of(fields, header.shape(), fileSize);
    Optional<StripCodec> codec = StripCodec.of(fields.integer(TIFF.TAG_COMPRESSION, 1));
    int photometric = fields.integer(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, -1);
    if (codec.isPresent()
        && fields.integer(TIFF.TAG_BITS_PER_SAMPLE, 1) >= 8
        && fields.integer(TIFF.TAG_FILL_ORDER, 1) == 1
        && photometric != Photometric.PALETTE
        && photometric != Photometric.YCBCR) {
      return new Page(
          header, () -> new TiffRowReader(file, fields, header.shape(), chunks, codec.get()));
    }
    if (header.channels().equals(Channels.LAB) || header.type() == SampleType.FLOAT) {
      throw new IOException("Lab and float pixels cannot be read with this compression");
    }
    return new Page(header, () -> new CodecRowReader(file, index, header, chunks));
  }

  private static ImageHeader header(Fields fields) throws IOException {
    int samples = fields.integer(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
    Limit.BANDS.check(samples);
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
    if (photometric == Photometric.PALETTE && samples > 2) {
      throw new IOException("a palette image has " + samples + " samples a pixel, not 1 or 2");
    }
    int spare = samples - (photometric == Photometric.PALETTE ? 1 : channels.count());
    if (spare < 0) {
      throw new IOException(samples + " samples a pixel are too few for " + channels);
    }
    // One sample too many that nothing describes is alpha, as libtiff takes it.
    List<Extra> kinds = new ArrayList<>();
    for (int i = 0; i < spare; i++) {
      kinds.add(i < extras.length ? Extra.of(extras[i]) : spare == 1 ? Extra.ALPHA : Extra.SPOT);
    }
    return new ImageHeader(
        fields.integer(TIFF.TAG_IMAGE_WIDTH, 0),
        fields.integer(TIFF.TAG_IMAGE_HEIGHT, 0),
        channels,
        ImageHeader.typeOf(photometric == Photometric.PALETTE ? 8 : bits(fields)),
        kinds,
        fields.bytes(TIFF.TAG_ICC_PROFILE),
        fields.resolution(),
        fields.orientation(),
        fields.notes());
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
