package org.inkwright.tone;

import java.util.Locale;

/** Ways to turn a measured colour into one tone value, κ. The first three are Sim and Li's. */
public enum ToneMethod {
  /** The projection in CIELAB on the ramp's principal component. */
  PCA,
  /** The coverage of the nearest point on the ink's Yule-Nielsen Neugebauer curve. */
  YNSN,
  /** L* alone, which is poor for yellow. */
  LIGHTNESS,
  /** The spot colour tone value of ISO 20654. */
  SCTV;

  /** Its name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
