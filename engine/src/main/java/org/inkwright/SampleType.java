package org.inkwright;

/** The number type of a pixel's samples. */
public enum SampleType {
  /** Unsigned bytes; 255 is full scale. */
  UINT8(8),
  /** Unsigned shorts; 65535 is full scale. */
  UINT16(16),
  /**
   * Floats. Device values and alpha are 0..1, and are clamped to that. Lab and XYZ are in their own
   * units, and are clamped to ±1000. NaN is read as 0.
   */
  FLOAT(32);

  private final int bits;

  SampleType(int bits) {
    this.bits = bits;
  }

  /** The size of a sample. */
  public int bits() {
    return bits;
  }
}
