package org.inkwright;

import org.inkwright.color.Lab;
import org.inkwright.internal.invert.GamutProbe;
import org.inkwright.internal.math.Lazy;
import org.inkwright.invert.Separation;

/** The colours that a device can give, in CIELAB relative to its white. Immutable. */
public final class Gamut {
  private final GamutProbe probe;
  private final Lazy<Double> volume;

  private Gamut(GamutProbe probe) {
    this.probe = probe;
    volume = new Lazy<>(probe::volume);
  }

  /** Within the ink limit that a profile has, or that a model gets by default. */
  public static Gamut of(ColorProfile device) {
    return of(device, Separation.DEFAULT);
  }

  /** Within some limits. */
  public static Gamut of(ColorProfile device, Separation limits) {
    return new Gamut(new GamutProbe(OutputProfile.separator(device, limits)));
  }

  /** Whether the device can give a colour, to within 0.1 ΔE76. */
  public boolean contains(Lab color) {
    return distance(color) <= GamutProbe.TOLERANCE;
  }

  /** The ΔE76 by which it misses a colour. Far outside, a slightly nearer colour may exist. */
  public double distance(Lab color) {
    return probe.distance(color);
  }

  /** Its volume in cubic CIELAB units, to about 1%. */
  public double volume() {
    return volume.get();
  }
}
