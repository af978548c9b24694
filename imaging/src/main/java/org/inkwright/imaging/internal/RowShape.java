package org.inkwright.imaging.internal;

/** The size of an image whose samples are whole bytes, however many a pixel has. */
public record RowShape(int width, int height, int samples, int sampleBytes) {
  /** Checks that a row fits in an array. */
  public RowShape {
    if (width < 1 || height < 1 || samples < 1 || (long) width * samples * sampleBytes > 1 << 30) {
      throw new IllegalArgumentException(
          "a size of " + width + " by " + height + " by " + samples + " is not usable");
    }
  }

  /** The size of a pixel. */
  public int pixelBytes() {
    return samples * sampleBytes;
  }

  /** The size of a row. */
  public int rowBytes() {
    return width * pixelBytes();
  }
}
