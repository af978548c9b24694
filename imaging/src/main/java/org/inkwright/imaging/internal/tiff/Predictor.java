package org.inkwright.imaging.internal.tiff;

import java.nio.ByteBuffer;

/** Stores each sample as its difference from the one to its left, which compresses better. */
final class Predictor {
  static final int NONE = 1;
  static final int HORIZONTAL = 2;
  static final int FLOATING_POINT = 3;

  private Predictor() {}

  /** Takes differences in a row of integer samples, {@code step} bytes a pixel. */
  static void apply(ByteBuffer rows, int at, int length, int size, int step) {
    for (int i = at + length - size; i >= at + step; i -= size) {
      if (size == 1) {
        rows.put(i, (byte) (rows.get(i) - rows.get(i - step)));
      } else {
        rows.putShort(i, (short) (rows.getShort(i) - rows.getShort(i - step)));
      }
    }
  }

  /** Adds the differences up again, in a buffer that is one row. */
  static void undo(ByteBuffer row, int size, int step) {
    for (int i = step; i < row.capacity(); i += size) {
      switch (size) {
        case 1 -> row.put(i, (byte) (row.get(i) + row.get(i - step)));
        case 2 -> row.putShort(i, (short) (row.getShort(i) + row.getShort(i - step)));
        default -> row.putInt(i, row.getInt(i) + row.getInt(i - step));
      }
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
