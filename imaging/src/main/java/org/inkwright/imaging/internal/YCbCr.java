package org.inkwright.imaging.internal;

/** Turns luma and chroma into RGB (TIFF 6.0, section 21). */
public final class YCbCr {
  /** The shares of red, green and blue in luma, by ITU-R BT.601. */
  private static final double[] USUAL_SHARES = {0.299, 0.587, 0.114};

  /** The codes of black and white for luma, and of neutral and full for each chroma. */
  private static final double[] FULL_RANGE = {0, 255, 128, 255, 128, 255};

  /** As JPEG has it (ITU-T T.871). */
  public static final YCbCr JPEG = new YCbCr(USUAL_SHARES, FULL_RANGE);

  // What each code adds to a colour.
  private final float[] luma = new float[256];
  private final float[] blueOfCb = new float[256];
  private final float[] greenOfCb = new float[256];
  private final float[] redOfCr = new float[256];
  private final float[] greenOfCr = new float[256];

  /** Takes TIFF's YCbCrCoefficients and ReferenceBlackWhite; either may be empty, for JPEG's. */
  public YCbCr(double[] coefficients, double[] reference) {
    double[] shares = coefficients.length == 3 && coefficients[1] > 0 ? coefficients : USUAL_SHARES;
    boolean usable =
        reference.length == 6
            && reference[1] > reference[0]
            && reference[3] > reference[2]
            && reference[5] > reference[4];
    double[] range = usable ? reference : FULL_RANGE;
    for (int code = 0; code < 256; code++) {
      double blue = (code - range[2]) * 127 / (range[3] - range[2]) * (2 - 2 * shares[2]);
      double red = (code - range[4]) * 127 / (range[5] - range[4]) * (2 - 2 * shares[0]);
      luma[code] = (float) ((code - range[0]) * 255 / (range[1] - range[0]));
      blueOfCb[code] = (float) blue;
      redOfCr[code] = (float) red;
      greenOfCb[code] = (float) (-blue * shares[2] / shares[1]);
      greenOfCr[code] = (float) (-red * shares[0] / shares[1]);
    }
  }

  /** Converts three bytes in place. */
  public void toRgb(byte[] bytes, int at) {
    float y = luma[bytes[at] & 0xFF];
    int cb = bytes[at + 1] & 0xFF;
    int cr = bytes[at + 2] & 0xFF;
    bytes[at] = level(y + redOfCr[cr]);
    bytes[at + 1] = level(y + greenOfCb[cb] + greenOfCr[cr]);
    bytes[at + 2] = level(y + blueOfCb[cb]);
  }

  private static byte level(float value) {
    return (byte) Math.max(0, Math.min(255, (int) (value + 0.5f)));
  }
}
