package org.inkwright.imaging.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.inkwright.PixelFormat;
import org.inkwright.SampleType;
import org.inkwright.color.Channels;
import org.jspecify.annotations.Nullable;

/**
 * Everything about an image but its pixels.
 *
 * @param icc the embedded profile; empty if there is none
 * @param orientation as TIFF and Exif number it; 1 is upright
 * @param warnings what in the file is not honoured
 */
public record ImageHeader(
    int width,
    int height,
    PixelFormat format,
    byte[] icc,
    @Nullable Resolution resolution,
    int orientation,
    List<String> warnings) {
  /** Keeps a row of the widest pixels within an array. */
  public static final int MAX_WIDTH = 1 << 24;

  /** Pixels an inch. */
  public record Resolution(double across, double down) {
    /** From pixels a unit; null unless both are positive. */
    public static @Nullable Resolution of(double across, double down, double unitsPerInch) {
      return across > 0 && down > 0 && Double.isFinite(across + down)
          ? new Resolution(across * unitsPerInch, down * unitsPerInch)
          : null;
    }
  }

  /** Checks the size. */
  public ImageHeader {
    if (width < 1 || height < 1 || width > MAX_WIDTH) {
      throw new IllegalArgumentException("a size of " + width + " by " + height + " is not usable");
    }
  }

  /** The format of a row's pixels. */
  public static PixelFormat format(Channels channels, int bits, boolean alpha) {
    SampleType type =
        bits <= 8 ? SampleType.UINT8 : bits == 16 ? SampleType.UINT16 : SampleType.FLOAT;
    return alpha ? PixelFormat.of(channels, type).withAlphaLast() : PixelFormat.of(channels, type);
  }

  /** The same picture in other colours. */
  public ImageHeader converted(PixelFormat newFormat, byte[] newIcc) {
    return new ImageHeader(width, height, newFormat, newIcc, resolution, orientation, List.of());
  }

  /** Its size alone. */
  public RowShape shape() {
    return new RowShape(width, height, format.samples(), sampleBytes());
  }

  /** The size of a sample. */
  public int sampleBytes() {
    return format.sampleType().bits() / 8;
  }

  /** The size of a pixel. */
  public int pixelBytes() {
    return format.samples() * sampleBytes();
  }

  /** The size of a row. */
  public int rowBytes() {
    return width * pixelBytes();
  }

  /** Room for some rows. */
  public ByteBuffer allocateRows(int rows) {
    return ByteBuffer.allocate(rows * rowBytes()).order(ByteOrder.LITTLE_ENDIAN);
  }
}
