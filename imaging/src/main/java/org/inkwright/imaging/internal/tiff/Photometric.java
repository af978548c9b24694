package org.inkwright.imaging.internal.tiff;

import java.nio.ByteBuffer;
import org.inkwright.color.Channels;
import org.inkwright.imaging.internal.RowShape;

/** The values of the PhotometricInterpretation field, and what follows from them. */
final class Photometric {
  static final int WHITE_IS_ZERO = 0;
  static final int BLACK_IS_ZERO = 1;
  static final int RGB = 2;
  static final int PALETTE = 3;
  static final int SEPARATED = 5;
  static final int YCBCR = 6;
  static final int CIE_LAB = 8;
  static final int ICC_LAB = 9;

  private Photometric() {}

  static int of(Channels channels) {
    return switch (channels.family()) {
      case GRAY -> BLACK_IS_ZERO;
      case RGB -> RGB;
      case LAB -> CIE_LAB;
      default -> SEPARATED;
    };
  }

  /**
   * Recodes a row of integer Lab. TIFF's a* and b* are signed, with 256 steps to a unit at 16 bits;
   * ICC's are offset by 128, with 257.
   */
  static void recodeLab(RowShape shape, ByteBuffer rows, int at, boolean toSigned) {
    int size = shape.sampleBytes();
    for (int pixel = at; pixel < at + shape.rowBytes(); pixel += shape.pixelBytes()) {
      for (int i = pixel + size; i < pixel + 3 * size; i += size) {
        if (size == 1) {
          rows.put(i, (byte) (rows.get(i) ^ 0x80));
        } else if (size == 2) {
          int value = rows.getChar(i);
          int signed = ((value * 256 + 128) / 257) ^ 0x8000;
          int offset = Math.min(0xFFFF, ((value ^ 0x8000) * 257 + 128) / 256);
          rows.putShort(i, (short) (toSigned ? signed : offset));
        }
      }
    }
  }
}
