package org.inkwright.imaging.internal.bands;

import java.nio.ByteBuffer;

/** The number types of a band's samples. */
public enum BandType {
  UINT8(1, 255),
  INT16(2, 32767),
  UINT16(2, 65535),
  INT32(4, Integer.MAX_VALUE),
  UINT32(4, 0xFFFF_FFFFL),
  FLOAT32(4, 1),
  FLOAT64(8, 1);

  /** The size of a sample. */
  public final int bytes;

  /** The value that stands for a perfect white, unless something says otherwise. */
  public final double fullScale;

  BandType(int bytes, double fullScale) {
    this.bytes = bytes;
    this.fullScale = fullScale;
  }

  /** The sample at an index of a buffer, counted in samples. */
  public float get(ByteBuffer samples, int index) {
    return switch (this) {
      case UINT8 -> (float) Byte.toUnsignedInt(samples.get(index));
      case INT16 -> (float) samples.getShort(2 * index);
      case UINT16 -> (float) samples.getChar(2 * index);
      case INT32 -> (float) samples.getInt(4 * index);
      case UINT32 -> (float) Integer.toUnsignedLong(samples.getInt(4 * index));
      case FLOAT32 -> samples.getFloat(4 * index);
      case FLOAT64 -> (float) samples.getDouble(8 * index);
    };
  }
}
