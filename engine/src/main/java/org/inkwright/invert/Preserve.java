package org.inkwright.invert;

/**
 * What a conversion can keep, at some cost in colour, so that it prints cleanly. The destination is
 * a printer of four to eight inks, in any order, of which one is black.
 */
public enum Preserve {
  /** Black alone stays black alone, and solid stays solid. From RGB or gray, that is pure black. */
  PURE_BLACK,
  /** Every neutral of an RGB or gray source prints in black alone. */
  GRAYS,
  /**
   * From CMYK to CMYK, every pixel keeps its black, adjusted for tone; the other inks match the
   * colour.
   */
  BLACK_PLANE,
  /** Cyan, magenta or yellow alone stays alone, and solid stays solid. */
  PURE_PRIMARIES,
  /**
   * An overprint of two of cyan, magenta and yellow keeps just those inks, and solids stay solid.
   * From RGB, that is pure red, green and blue, and their tints.
   */
  PURE_SECONDARIES,
  /**
   * From CMYK, solid black stays solid, over just the inks that were under it. Those are scaled
   * down together if the ink limit needs it.
   */
  BLACK_OVERPRINTS
}
