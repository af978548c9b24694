package org.inkwright;

import java.nio.ByteBuffer;
import java.util.Objects;

/**
 * A rectangle of pixels in the caller's memory. It copies nothing, and can be kept and used again.
 *
 * <p>Offsets and strides count array elements, or bytes in a {@code ByteBuffer}. A buffer is read
 * in its own byte order, and its position does not move. Unless told otherwise, rows follow one
 * another without gaps, and so do planes.
 */
public final class PixelBuffer {
  /** A stride that follows from the size and the format. */
  static final int TIGHT = 0;

  final Object memory;
  final int width;
  final int height;
  final int offset;
  final int rowStride;
  final int planeStride;

  private PixelBuffer(
      Object memory, int width, int height, int offset, int rowStride, int planeStride) {
    if (width < 0 || height < 0) {
      throw new IllegalArgumentException("the size is " + width + " by " + height);
    }
    this.memory = Objects.requireNonNull(memory);
    this.width = width;
    this.height = height;
    this.offset = offset;
    this.rowStride = rowStride;
    this.planeStride = planeStride;
  }

  /**
   * Pixels in one piece of memory.
   *
   * @param memory a {@code byte[]}, {@code short[]}, {@code float[]} or {@code int[]} to suit the
   *     format, or a {@code ByteBuffer}, in which the pixels start at its present position
   */
  public static PixelBuffer of(Object memory, int width, int height) {
    int start = memory instanceof ByteBuffer buffer ? buffer.position() : 0;
    return new PixelBuffer(memory, width, height, start, TIGHT, TIGHT);
  }

  /**
   * Planar pixels with each plane in memory of its own, starting at index 0.
   *
   * @param planes such as a {@code byte[][]} or a {@code ByteBuffer[]}
   */
  public static PixelBuffer ofPlanes(Object[] planes, int width, int height) {
    return new PixelBuffer(planes.clone(), width, height, 0, TIGHT, TIGHT);
  }

  /** The same with the first pixel at another index. */
  public PixelBuffer withOffset(int index) {
    return new PixelBuffer(memory, width, height, index, rowStride, planeStride);
  }

  /** The same with a given distance from the start of one row to the start of the next. */
  public PixelBuffer withRowStride(int stride) {
    return new PixelBuffer(memory, width, height, offset, positive(stride), planeStride);
  }

  /** The same with a given distance from the start of one plane to the start of the next. */
  public PixelBuffer withPlaneStride(int stride) {
    return new PixelBuffer(memory, width, height, offset, rowStride, positive(stride));
  }

  private static int positive(int stride) {
    if (stride <= 0) {
      throw new IllegalArgumentException("a stride must be positive, not " + stride);
    }
    return stride;
  }
}
