package org.inkwright.imaging.internal.tiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.IntStream;
import org.inkwright.PixelFormat;
import org.inkwright.SampleType;
import org.inkwright.color.Channels;
import org.inkwright.imaging.internal.ImageHeader;
import org.inkwright.imaging.internal.RowWriter;

/** Writes a little-endian TIFF strip by strip, with its directory at the end. */
public final class TiffWriter implements RowWriter {
  private static final int STRIP_BYTES = 1 << 18;
  private static final int HEADER_BYTES = 8;

  private final FileChannel file;
  private final ImageHeader header;
  private final List<String> inkNames;
  private final StripCodec codec;
  private final boolean predicted;
  private final int stripRows;
  private final ByteBuffer strip;
  private final long[] offsets;
  private final long[] sizes;
  private int y;

  /**
   * Starts a file.
   *
   * @param inkNames the names of inks other than CMYK, or none to have them numbered
   */
  public TiffWriter(Path path, ImageHeader header, List<String> inkNames, StripCodec codec)
      throws IOException {
    this.header = header;
    this.inkNames = inkNames;
    this.codec = codec;
    predicted = codec.predicts() && header.format().sampleType() != SampleType.FLOAT;
    stripRows = Math.max(1, Math.min(header.height(), STRIP_BYTES / header.rowBytes()));
    strip = header.allocateRows(stripRows);
    offsets = new long[(header.height() - 1) / stripRows + 1];
    sizes = new long[offsets.length];
    file = FileChannel.open(path, StandardOpenOption.WRITE).position(HEADER_BYTES);
  }

  @Override
  public void write(ByteBuffer rows, int at) throws IOException {
    int start = y % stripRows * header.rowBytes();
    strip.put(start, rows, at, header.rowBytes());
    if (header.format().channels().equals(Channels.LAB)) {
      Photometric.recodeLab(header.shape(), strip, start, true);
    }
    if (predicted) {
      Predictor.apply(strip, start, header.rowBytes(), header.sampleBytes(), header.pixelBytes());
    }
    int index = y++ / stripRows;
    if (y % stripRows == 0 || y == header.height()) {
      offsets[index] = file.position();
      append(codec.encode(strip.array(), start + header.rowBytes()));
      sizes[index] = file.position() - offsets[index];
    }
  }

  @Override
  public void finish() throws IOException {
    long start = (file.position() + 1) & ~1;
    file.position(start);
    append(directory().toBytes(start));
    file.position(0);
    ByteBuffer head = ByteBuffer.allocate(HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    append(head.putChar((char) 0x4949).putChar((char) 42).putInt((int) start).flip());
  }

  private void append(ByteBuffer bytes) throws IOException {
    if (file.position() + bytes.remaining() >= 1L << 32) {
      throw new IOException("a TIFF file cannot pass 4 GB");
    }
    while (bytes.hasRemaining()) {
      file.write(bytes);
    }
  }

  private DirectoryWriter directory() {
    PixelFormat format = header.format();
    DirectoryWriter fields = new DirectoryWriter();
    fields.longs(TIFF.TAG_IMAGE_WIDTH, header.width());
    fields.longs(TIFF.TAG_IMAGE_HEIGHT, header.height());
    fields.shorts(TIFF.TAG_SAMPLES_PER_PIXEL, format.samples());
    fields.shorts(TIFF.TAG_BITS_PER_SAMPLE, perSample(format.sampleType().bits()));
    fields.shorts(
        TIFF.TAG_SAMPLE_FORMAT, perSample(format.sampleType() == SampleType.FLOAT ? 3 : 1));
    fields.shorts(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, Photometric.of(format.channels()));
    fields.shorts(TIFF.TAG_PLANAR_CONFIGURATION, 1);
    fields.shorts(TIFF.TAG_ORIENTATION, header.orientation());
    fields.shorts(TIFF.TAG_COMPRESSION, codec.code);
    fields.longs(TIFF.TAG_ROWS_PER_STRIP, stripRows);
    fields.longs(TIFF.TAG_STRIP_OFFSETS, offsets);
    fields.longs(TIFF.TAG_STRIP_BYTE_COUNTS, sizes);
    if (predicted) {
      fields.shorts(TIFF.TAG_PREDICTOR, Predictor.HORIZONTAL);
    }
    if (format.hasAlpha()) {
      fields.shorts(TIFF.TAG_EXTRA_SAMPLES, 2);
    }
    ImageHeader.Resolution resolution = header.resolution();
    fields.shorts(TIFF.TAG_RESOLUTION_UNIT, resolution == null ? 1 : 2);
    fields.rational(TIFF.TAG_X_RESOLUTION, resolution == null ? 1 : resolution.across());
    fields.rational(TIFF.TAG_Y_RESOLUTION, resolution == null ? 1 : resolution.down());
    if (format.channels().family().isInk()) {
      describeInks(fields, format.channels());
    }
    byte[] icc = header.icc();
    if (icc.length > 0) {
      fields.bytes(TIFF.TAG_ICC_PROFILE, icc);
    }
    return fields;
  }

  private void describeInks(DirectoryWriter fields, Channels inks) {
    boolean cmyk = inks.equals(Channels.CMYK);
    fields.shorts(TIFF.TAG_INK_SET, cmyk ? 1 : 2);
    if (!cmyk) {
      fields.shorts(TIFF.TAG_NUMBER_OF_INKS, inks.count());
      fields.texts(
          TIFF.TAG_INK_NAMES,
          inkNames.isEmpty()
              ? IntStream.rangeClosed(1, inks.count()).mapToObj(ink -> "Ink " + ink).toList()
              : inkNames);
    }
  }

  private int[] perSample(int value) {
    return IntStream.generate(() -> value).limit(header.format().samples()).toArray();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
