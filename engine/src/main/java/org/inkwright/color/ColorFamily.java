package org.inkwright.color;

/**
 * What a colour's channels mean. Device channels run from 0 to 1; Lab and XYZ have their own units.
 */
public enum ColorFamily {
  /** One channel; 1 is white. */
  GRAY,
  /** Red, green and blue; all at 1 is white. */
  RGB,
  /** Three inks; all at 0 is paper. */
  CMY,
  /** Four inks; all at 0 is paper. */
  CMYK,
  /** Any other set of up to 15 inks; all at 0 is paper. */
  INKS,
  /** CIELAB under D50, with L* from 0 to 100. */
  LAB,
  /** CIE XYZ under D50, with Y from 0 to 1. */
  XYZ,
  /** Another three-channel device space, such as YCbCr or HSV. */
  OTHER;

  /** Whether the channels are amounts of ink. */
  public boolean isInk() {
    return this == CMY || this == CMYK || this == INKS;
  }

  /** Whether the channels are device values in 0..1, rather than Lab or XYZ. */
  public boolean isDevice() {
    return this != LAB && this != XYZ;
  }

  /** What people multiply a channel by to quote it: 255 for RGB and gray, 100 for inks and XYZ. */
  public double customaryScale() {
    return switch (this) {
      case GRAY, RGB, OTHER -> 255;
      case CMY, CMYK, INKS, XYZ -> 100;
      case LAB -> 1;
    };
  }
}
