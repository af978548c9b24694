package org.inkwright.internal.transform;

/** Which of a device's tables to use. */
public enum Rendering {
  PERCEPTUAL(0),
  COLORIMETRIC(1),
  SATURATION(2);

  private final int tagNumber;

  Rendering(int tagNumber) {
    this.tagNumber = tagNumber;
  }

  /** The digit that ends the signatures of its A2B and B2A tags. */
  public int tagNumber() {
    return tagNumber;
  }
}
