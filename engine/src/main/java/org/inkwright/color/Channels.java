package org.inkwright.color;

import org.jspecify.annotations.Nullable;

/**
 * The channels of a colour: how many, and what they mean.
 *
 * @param family what they mean
 * @param count how many there are, from 1 to 15
 */
public record Channels(ColorFamily family, int count) {
  public static final Channels GRAY = new Channels(ColorFamily.GRAY, 1);
  public static final Channels RGB = new Channels(ColorFamily.RGB, 3);
  public static final Channels CMY = new Channels(ColorFamily.CMY, 3);
  public static final Channels CMYK = new Channels(ColorFamily.CMYK, 4);
  public static final Channels LAB = new Channels(ColorFamily.LAB, 3);
  public static final Channels XYZ = new Channels(ColorFamily.XYZ, 3);

  /** Checks that the count suits the family. */
  public Channels {
    boolean suits =
        switch (family) {
          case GRAY -> count == 1;
          case CMYK -> count == 4;
          case INKS -> count >= 1 && count <= 15;
          default -> count == 3;
        };
    if (!suits) {
      throw new IllegalArgumentException(family + " cannot have " + count + " channels");
    }
  }

  /** Any set of 1 to 15 inks. */
  public static Channels inks(int count) {
    return new Channels(ColorFamily.INKS, count);
  }

  /** Whether pixels with these channels can stand for the others: CMYK can for any four inks. */
  public boolean fits(Channels other) {
    return equals(other) || (count == other.count && family.isInk() && other.family.isInk());
  }

  // Written out: a record's own equals and hashCode take a new JVM 30 ms to link.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Channels that && family == that.family && count == that.count;
  }

  @Override
  public int hashCode() {
    return 31 * family.name().hashCode() + count;
  }

  @Override
  public String toString() {
    return switch (family) {
      case GRAY -> "gray";
      case LAB -> "Lab";
      case INKS -> count + "-ink";
      case OTHER -> "3-channel";
      default -> family.name();
    };
  }
}
