package org.inkwright.imaging.internal.tiff;

import java.nio.ByteBuffer;

/** Stores each sample as its difference from the one to its left, which compresses better. */
final class Predictor {
  static final int NONE = 1;
  static final int HORIZONTAL = 2;
  static final int FLOATING_POINT = 3;

  private static final long TOP_BITS = 0x8080_8080_8080_8080L;

  private Predictor() {}

  /** Takes differences in a row of integer samples, {@code step} bytes a pixel. */
  static void apply(ByteBuffer rows, int at, int length, int size, int step) {
    if (size == 1) {
      subtractBytes(rows, at + step, at + length, step);
      return;
    }
    for (int i = at + length - size; i >= at + step; i -= size) {
      rows.putShort(i, (short) (rows.getShort(i) - rows.getShort(i - step)));
    }
  }

  /**
   * Works back from the end, eight bytes at a time. With the top bit of each byte set in x and
   * clear in y, x - y borrows nothing between bytes; the true top bits are then put in by exclusive
   * or.
   */
  private static void subtractBytes(ByteBuffer rows, int start, int end, int step) {
    int i = end;
    for (; i - Long.BYTES >= start; i -= Long.BYTES) {
      long x = rows.getLong(i - Long.BYTES);
      long y = rows.getLong(i - Long.BYTES - step);
      rows.putLong(i - Long.BYTES, ((x | TOP_BITS) - (y & ~TOP_BITS)) ^ ((x ^ ~y) & TOP_BITS));
    }
    while (--i >= start) {
      rows.put(i, (byte) (rows.get(i) - rows.get(i - step)));
    }
  }

  /** Adds the differences up again, in a buffer that is one row. */
  static void undo(ByteBuffer row, int size, int step) {
    if (size == 1) {
      for (int first = 0; first < step; first++) {
        addUp(row.array(), first, step);
      }
      return;
    }
    for (int i = step; i < row.capacity(); i += size) {
      if (size == 2) {
        row.putShort(i, (short) (row.getShort(i) + row.getShort(i - step)));
      } else {
        row.putInt(i, row.getInt(i) + row.getInt(i - step));
      }
    }
  }

  /** One channel at a time, so that its sum stays in a register. */
  private static void addUp(byte[] bytes, int first, int step) {
    int sum = 0;
    for (int i = first; i < bytes.length; i += step) {
      sum += bytes[i];
      bytes[i] = (byte) sum;
    }
  }

  /** Floats are split into four runs of bytes, highest first, and those are differenced. */
  static void undoFloatingPoint(ByteBuffer row, int step) {
    undo(row, 1, step / Float.BYTES);
    byte[] runs = row.array().clone();
    int count = runs.length / Float.BYTES;
    for (int i = 0; i < count; i++) {
      int bits = 0;
      for (int run = 0; run < Float.BYTES; run++) {
        bits = bits << 8 | (runs[run * count + i] & 0xFF);
      }
      row.putInt(Float.BYTES * i, bits);
    }
  }
}
