package org.inkwright.imaging.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a file says about the colour space of a page. A decoder only collects it, while it reads
 * the header; {@link SourceSpace} decides what it means.
 */
public final class ColorClues {
  /** An ICC profile, and where it was found. */
  public record Profile(byte[] bytes, String place) {}

  private final List<Profile> profiles = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();

  /**
   * PNG's cICP: the primaries, transfer function, matrix and range, as ITU-T H.273 numbers them.
   */
  public byte @Nullable [] codePoints;

  /** Whether PNG's sRGB chunk is there. */
  public boolean srgbChunk;

  /** The exponent from encoded values to light; 0 if none is given. */
  public double gamma;

  /** x and y of white, and then perhaps of red, green and blue. */
  public double[] chromaticities = {};

  /** What gave the gamma and the chromaticities, such as "gAMA and cHRM". */
  public String describedBy = "";

  /** Exif's ColorSpace; 0 if there is none. */
  public int exifSpace;

  /** DCF's InteroperabilityIndex, such as "R03". */
  public String interoperability = "";

  /** The clues of a page that has a profile, or with no bytes, nothing. */
  public static ColorClues of(byte[] icc) {
    ColorClues clues = new ColorClues();
    clues.addProfile(icc, "embedded profile");
    return clues;
  }

  /** Adds a profile, after those that outrank it. One with no bytes is none. */
  public void addProfile(byte[] bytes, String place) {
    if (bytes.length > 0) {
      profiles.add(new Profile(bytes, place));
    }
  }

  /** Notes colour metadata that is there but damaged, as a clause such as "its X is cut off". */
  public void addFault(String fault) {
    faults.add(fault);
  }

  /** In order of precedence. */
  public List<Profile> profiles() {
    return profiles;
  }

  /** What could not be read. */
  public List<String> faults() {
    return faults;
  }
}
