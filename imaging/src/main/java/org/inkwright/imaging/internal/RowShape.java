package org.inkwright.imaging.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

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

  /** Room for some rows, whose samples are little-endian. */
  public ByteBuffer allocate(int rows) {
    return ByteBuffer.allocate(Math.multiplyExact(rows, rowBytes())).order(ByteOrder.LITTLE_ENDIAN);
  }
}
