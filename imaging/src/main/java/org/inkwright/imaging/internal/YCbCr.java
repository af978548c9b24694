package org.inkwright.imaging.internal;

/** Luma and chroma, as JPEG has them. */
public final class YCbCr {
  private YCbCr() {}

  /** Turns three bytes into RGB in place, by ITU-T T.871. */
  public static void toRgb(byte[] bytes, int at) {
    int y = bytes[at] & 0xFF;
    int cb = (bytes[at + 1] & 0xFF) - 128;
    int cr = (bytes[at + 2] & 0xFF) - 128;
    bytes[at] = level(y + 1.402f * cr);
    bytes[at + 1] = level(y - 0.344136f * cb - 0.714136f * cr);
    bytes[at + 2] = level(y + 1.772f * cb);
  }

  private static byte level(float value) {
    return (byte) Math.max(0, Math.min(255, (int) (value + 0.5f)));
  }
}
