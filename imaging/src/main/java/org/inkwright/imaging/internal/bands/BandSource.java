package org.inkwright.imaging.internal.bands;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.Set;
import org.inkwright.imaging.internal.Decoding;
import org.inkwright.imaging.internal.RowReader;
import org.inkwright.imaging.internal.RowShape;

/**
 * A file of bands.
 *
 * @param wavelengths in nanometres; empty if the file does not give them
 * @param unusable the bands that the file marks as bad
 * @param white the value of a perfect white, if the file gives it
 * @param order of the bytes in the rows that it reads
 * @param bandsTogether whether a row has each band's samples together, rather than each pixel's
 */
public record BandSource(
    String kind,
    Path data,
    RowShape shape,
    BandType type,
    double[] wavelengths,
    Set<Integer> unusable,
    OptionalDouble white,
    ByteOrder order,
    boolean bandsTogether,
    Decoding.Step<RowReader> rows) {
  /** Takes some bands out of a row, with each pixel's together, and scales them. */
  public void unpack(ByteBuffer row, int[] bands, float scale, float[] out, int first) {
    int pixelStep = bandsTogether ? 1 : shape.samples();
    int bandStep = bandsTogether ? shape.width() : 1;
    for (int x = 0, at = first; x < shape.width(); x++) {
      for (int band : bands) {
        out[at++] = scale * type.get(row, x * pixelStep + band * bandStep);
      }
    }
  }
}
