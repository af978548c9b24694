package org.inkwright.imaging.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.inkwright.ColorProfile;
import org.inkwright.color.Channels;
import org.inkwright.internal.icc.DescribedSpaces;
import org.inkwright.io.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Decides what colour space a page is in. The evidence counts in this order, which is PNG's (third
 * edition, 4.3) and suits the other formats, since they have only some of it:
 *
 * <ol>
 *   <li>cICP;
 *   <li>an ICC profile, in the format's own place before one in Exif;
 *   <li>PNG's sRGB chunk;
 *   <li>Exif's ColorSpace and DCF's InteroperabilityIndex;
 *   <li>a gamma, a white and primaries.
 * </ol>
 *
 * <p>Evidence that is damaged or not understood is noted, and the next is tried.
 */
public final class SourceSpace {
  private static final int EXIF_SRGB = 1;

  /** Not in the standard, but some cameras write it. */
  private static final int EXIF_ADOBE_RGB = 2;

  private static final int EXIF_UNCALIBRATED = 0xFFFF;

  private static final double[] SRGB_XY = CodePoints.primaries(1);
  private static final double[] D50_XY = {0.3457, 0.3585};

  /** Chromaticities this near to a standard's are that standard's, rounded. */
  private static final double XY_TOLERANCE = 0.005;

  /** How files spell sRGB's curve, and TIFF's curve where it states none. */
  private static final double USUAL_GAMMA = 2.2;

  private static final double GAMMA_TOLERANCE = 0.025;

  private final String file;
  private final Channels channels;
  private final ColorClues clues;
  private final List<String> faults = new ArrayList<>();
  private @Nullable ColorProfile profile;
  private boolean embedded;
  private String evidence = "nothing in the file";
  private @Nullable String refusal;

  /** Weighs the evidence of a page, whose file is named in messages. */
  public SourceSpace(String file, Channels channels, ColorClues clues) {
    this.file = file;
    this.channels = channels;
    this.clues = clues;
    for (String fault : clues.faults()) {
      fault(fault);
    }
    if (!byCodePoints() && !byProfile() && refusal == null && !byName()) {
      byDescription();
    }
  }

  /** The space, if the file gives one. */
  public Optional<ColorProfile> profile() {
    return Optional.ofNullable(profile);
  }

  /**
   * Whether that is a profile from the file or made from its numbers, rather than a built-in one.
   */
  public boolean isEmbedded() {
    return embedded;
  }

  /** What decided, such as "cICP". */
  public String evidence() {
    return evidence;
  }

  /** What was damaged or not understood, each beginning with the file's name. */
  public List<String> faults() {
    return faults;
  }

  /** Why no assumption would come near, if that is so. */
  public Optional<String> refusal() {
    return Optional.ofNullable(profile == null ? refusal : null);
  }

  private void fault(String clause) {
    faults.add(file + ": " + clause);
  }

  private boolean decide(ColorProfile space, String by, boolean fromFile) {
    profile = space;
    evidence = by;
    embedded = fromFile;
    return true;
  }

  private boolean byCodePoints() {
    byte[] codes = clues.codePoints;
    if (codes == null) {
      return false;
    }
    String range = CodePoints.highDynamicRange(codes);
    if (!range.isEmpty()) {
      refusal = "its cICP chunk says that it is " + range + ", which is high dynamic range";
      fault(refusal);
      return false;
    }
    try {
      return decide(
          ColorProfile.ofIcc(CodePoints.profile(codes, channels), file + " (cICP)"), "cICP", true);
    } catch (IllegalArgumentException unknown) {
      fault("its cICP chunk is not understood: " + unknown.getMessage());
      return false;
    }
  }

  private boolean byProfile() {
    for (ColorClues.Profile candidate : clues.profiles()) {
      try {
        ColorProfile space =
            ColorProfile.ofIcc(candidate.bytes(), file + " (" + candidate.place() + ")");
        if (channels.fits(space.channels())) {
          return decide(space, "its " + candidate.place(), true);
        }
        fault(
            "its pixels are "
                + channels
                + ", but its "
                + candidate.place()
                + " is for "
                + space.channels());
      } catch (InvalidInputException damaged) {
        faults.add(String.valueOf(damaged.getMessage()));
      }
    }
    return false;
  }

  private boolean byName() {
    boolean rgb = channels.equals(Channels.RGB);
    if (clues.srgbChunk) {
      return decide(rgb ? ColorProfile.srgb() : ColorProfile.gray(), "the sRGB chunk", false);
    }
    if (!rgb) {
      return false;
    }
    if (clues.exifSpace == EXIF_SRGB) {
      return decide(ColorProfile.srgb(), "Exif's ColorSpace", false);
    }
    if (clues.exifSpace == EXIF_ADOBE_RGB || clues.interoperability.equals("R03")) {
      return decide(
          ColorProfile.adobeRgb(), "Exif's ColorSpace and DCF's InteroperabilityIndex", false);
    }
    if (clues.exifSpace != 0 && clues.describedBy.isEmpty()) {
      fault(
          clues.exifSpace == EXIF_UNCALIBRATED
              ? "its Exif says that it is not sRGB, and does not say what it is"
              : "its Exif has an unknown ColorSpace, " + clues.exifSpace);
    }
    return false;
  }

  private void byDescription() {
    double[] xy = clues.chromaticities;
    double gamma = clues.gamma > 0 ? clues.gamma : USUAL_GAMMA;
    boolean usualCurve = Math.abs(gamma - USUAL_GAMMA) <= GAMMA_TOLERANCE;
    try {
      if (channels.equals(Channels.LAB) && xy.length >= 2 && !isNear(xy, D50_XY)) {
        decide(
            ColorProfile.ofIcc(DescribedSpaces.lab(xy[0], xy[1]), file + " (WhitePoint)"),
            "WhitePoint",
            true);
      } else if (channels.equals(Channels.GRAY) && clues.gamma > 0) {
        decide(
            usualCurve ? ColorProfile.gray() : ColorProfile.gray(gamma),
            clues.describedBy,
            !usualCurve);
      } else if (channels.equals(Channels.RGB)
          && (clues.gamma > 0 || xy.length == SRGB_XY.length)) {
        double[] all = xy.length == SRGB_XY.length ? xy : SRGB_XY;
        boolean srgb = usualCurve && isNear(all, SRGB_XY);
        decide(srgb ? ColorProfile.srgb() : ColorProfile.rgb(gamma, all), clues.describedBy, !srgb);
      }
    } catch (IllegalArgumentException | InvalidInputException impossible) {
      fault("its " + clues.describedBy + " cannot be right: " + impossible.getMessage());
    }
  }

  private static boolean isNear(double[] xy, double[] standard) {
    for (int i = 0; i < standard.length; i++) {
      if (!(Math.abs(xy[i] - standard[i]) <= XY_TOLERANCE)) {
        return false;
      }
    }
    return true;
  }
}
