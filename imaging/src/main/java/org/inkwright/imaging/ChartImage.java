package org.inkwright.imaging;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.inkwright.SampleType;
import org.inkwright.imaging.internal.ImageHeader;
import org.inkwright.imaging.internal.ImageSink;
import org.inkwright.imaging.internal.RowShape;
import org.inkwright.imaging.internal.tiff.StripCodec;
import org.inkwright.imaging.internal.tiff.TiffWriter;
import org.inkwright.io.AtomicFile;
import org.inkwright.io.InvalidInputException;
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
    List<Patch> patches = chart.patches();
    int rows = (patches.size() + columns - 1) / columns;
    ImageHeader header =
        ImageHeader.bare(
            columns * (PATCH + GAP) + GAP,
            rows * (PATCH + GAP) + GAP,
            chart
                .channels()
                .orElseThrow(
                    () -> new InvalidInputException(chart.name(), "it has no device values")),
            SampleType.UINT16,
            false,
            new ImageHeader.Resolution(PIXELS_PER_INCH, PIXELS_PER_INCH));
    AtomicFile.write(
        file,
        temporary -> {
          try (ImageSink sink = new TiffWriter(temporary, chart.inkNames(), StripCodec.LZW)) {
            ImageSink.Strips strips = sink.page(header, GAP);
            for (int y = 0; y < header.height(); y += GAP) {
              int first = y / (PATCH + GAP) * columns;
              strips.write(
                  strips.encode(
                      strip(
                          header,
                          y % (PATCH + GAP) == 0
                              ? List.of()
                              : patches.subList(
                                  first, Math.min(patches.size(), first + columns)))));
            }
            sink.finish();
          }
        });
  }

  /** As many rows as a gap has, across some patches. */
  private static ByteBuffer strip(ImageHeader header, List<Patch> patches) {
    RowShape shape = header.shape();
    ByteBuffer strip = shape.allocate(GAP);
    Arrays.fill(strip.array(), (byte) (header.channels().family().isInk() ? 0 : 0xFF));
    for (int column = 0; column < patches.size(); column++) {
      double[] device = patches.get(column).device();
      strip.position((GAP + column * (PATCH + GAP)) * shape.pixelBytes());
      for (int i = 0; i < PATCH * device.length; i++) {
        strip.putShort((short) Math.round(device[i % device.length] * 0xFFFF));
      }
    }
    for (int row = 1; row < GAP; row++) {
      strip.put(row * shape.rowBytes(), strip.array(), 0, shape.rowBytes());
    }
    return strip.clear();
  }
}
