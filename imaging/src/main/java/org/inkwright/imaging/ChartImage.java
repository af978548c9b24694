package org.inkwright.imaging;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.inkwright.PixelFormat;
import org.inkwright.SampleType;
import org.inkwright.imaging.internal.ImageHeader;
import org.inkwright.imaging.internal.RowWriter;
import org.inkwright.imaging.internal.tiff.StripCodec;
import org.inkwright.imaging.internal.tiff.TiffWriter;
import org.inkwright.io.AtomicFile;
import org.inkwright.measure.Measurements;
import org.inkwright.measure.Patch;

/** Draws a chart as a TIFF to print with colour management off. */
public final class ChartImage {
  /** Ten pixels a millimetre. */
  private static final double PIXELS_PER_INCH = 254;

  private static final int PATCH = 80;
  private static final int GAP = 10;

  private ChartImage() {}

  /**
   * Writes 8 mm patches with 1 mm of paper between them, in order along rows from the top left, as
   * 16-bit device values with no profile.
   *
   * @param columns patches in a row, from 1 to 1000
   */
  public static void write(Measurements chart, int columns, Path file) throws IOException {
    if (columns < 1 || columns > 1000) {
      throw new IllegalArgumentException("there must be from 1 to 1000 columns, not " + columns);
    }
    PixelFormat format = PixelFormat.of(chart.channels().orElseThrow(), SampleType.UINT16);
    List<Patch> patches = chart.patches();
    int rows = (patches.size() + columns - 1) / columns;
    ImageHeader header =
        new ImageHeader(
            columns * (PATCH + GAP) + GAP,
            rows * (PATCH + GAP) + GAP,
            format,
            new byte[0],
            new ImageHeader.Resolution(PIXELS_PER_INCH, PIXELS_PER_INCH),
            1,
            List.of());
    AtomicFile.write(
        file,
        temporary -> {
          try (RowWriter writer =
              new TiffWriter(temporary, header, chart.inkNames(), StripCodec.LZW)) {
            ByteBuffer paper = line(header, List.of());
            for (int first = 0; first < patches.size(); first += columns) {
              repeat(writer, paper, GAP);
              repeat(
                  writer,
                  line(header, patches.subList(first, Math.min(patches.size(), first + columns))),
                  PATCH);
            }
            repeat(writer, paper, GAP);
            writer.finish();
          }
        });
  }

  private static ByteBuffer line(ImageHeader header, List<Patch> patches) {
    ByteBuffer line = header.allocateRows(1);
    Arrays.fill(line.array(), (byte) (header.format().channels().family().isInk() ? 0 : 0xFF));
    for (int column = 0; column < patches.size(); column++) {
      double[] device = patches.get(column).device();
      line.position((GAP + column * (PATCH + GAP)) * header.pixelBytes());
      for (int i = 0; i < PATCH * device.length; i++) {
        line.putShort((short) Math.round(device[i % device.length] * 0xFFFF));
      }
    }
    return line;
  }

  private static void repeat(RowWriter writer, ByteBuffer line, int times) throws IOException {
    for (int i = 0; i < times; i++) {
      writer.write(line, 0);
    }
  }
}
