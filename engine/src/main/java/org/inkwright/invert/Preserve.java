package org.inkwright.invert;

/** What a conversion into CMYK can keep, at some cost in colour, so that it prints cleanly. */
public enum Preserve {
  /** Black alone stays black alone, and solid stays solid. From RGB or gray, that is pure black. */
  PURE_BLACK,
  /** Every neutral of an RGB or gray source prints in black alone. */
  GRAYS,
  /** From CMYK, every pixel keeps its black, adjusted for tone; the other inks match the colour. */
  BLACK_PLANE,
  /** Cyan, magenta or yellow alone stays alone, and solid stays solid. */
  PURE_PRIMARIES
}
