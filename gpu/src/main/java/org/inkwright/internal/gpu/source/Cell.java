package org.inkwright.internal.gpu.source;

/**
 * Where a value lies among the equal cells of 0..1.
 *
 * @param index the name of its cell's number
 * @param fraction the name of how far through that cell it is
 */
record Cell(String index, String fraction) {
  /** Writes the lines that find it. The value is clamped. */
  static Cell of(Code code, String value, int cells) {
    String position = code.real("unit(%s) * %s", value, (double) cells);
    String index = code.whole("cell_of(%s, %s)", position, cells);
    return new Cell(index, code.real("%s - TO_REAL(%s)", position, index));
  }
}
