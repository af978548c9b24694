package org.inkwright.internal.kernels.block;

import static org.inkwright.internal.kernels.block.Block.SIZE;

/** The loops over pixels as integers. Lengths are whole vectors. */
public class WordLoops {
  /** Rows of a block's {@code rows}: the nodes of five vertices, and then their weights. */
  public static final int ROWS = 10;

  /** Where the weights start. */
  public static final int WEIGHTS = 5 * SIZE;

  /** A level times this has its fifth in bits 10 to 15, and the remainder, roughly, below them. */
  protected static final int FIFTH = 205;

  /** The bit that each of three 3-bit remainders carries into. */
  protected static final int CARRIES = 0x8208;

  /** Times a number, adds it to each of those remainders. */
  protected static final int EACH = 0x1041;

  /** The bits of a key that hold a stride. */
  public static final int STRIDE = 0xFFFF;

  /** Where the results are in four 16-bit sums. */
  protected static final long HIGH_BYTES = 0xFF00_FF00_FF00_FF00L;

  /** Copies interleaved pixels of so many samples into a block's words. */
  public void load(Object memory, int offset, int slots, Block block) {
    block.interleaving.load(memory, offset, slots, block.words, block.pixels);
  }

  /** Copies a block's words out as interleaved pixels. */
  public void store(Object memory, int offset, int slots, Block block) {
    block.interleaving.store(block.words, memory, offset, slots, block.pixels);
  }

  /** Takes a field out of each word. */
  public void extract(int[] words, Field field, int[] values, int length) {
    int shift = field.shift();
    int mask = field.mask();
    for (int i = 0; i < length; i++) {
      values[i] = words[i] >>> shift & mask;
    }
  }

  /** Replaces a field of each word. */
  public void insert(int[] values, Field field, int[] words, int length) {
    int shift = field.shift();
    int others = ~(field.mask() << shift);
    for (int i = 0; i < length; i++) {
      words[i] = (words[i] & others) | values[i] << shift;
    }
  }

  /**
   * Divides three bytes of each word by five. Row 0 gets the quotients, and row 1 a code for each
   * remainder: 0, 1, 3, 4 or 5, and 6. Both are packed six bits apart, x highest.
   */
  public void divideByFive(
      int[] words, int xShift, int yShift, int zShift, int[] rows, int length) {
    for (int i = 0; i < length; i++) {
      int x = (words[i] >>> xShift & 0xFF) * FIFTH;
      int y = (words[i] >>> yShift & 0xFF) * FIFTH;
      int z = (words[i] >>> zShift & 0xFF) * FIFTH;
      rows[i] = (x << 2 & 0x3F000) | (y >>> 4 & 0xFC0) | z >>> 10;
      rows[SIZE + i] = (x << 5 & 0x7000) | (y >>> 1 & 0x1C0) | (z >>> 7 & 7);
    }
  }

  /**
   * Follows {@link #divideByFive}: row k gets the quotients of the bytes plus k. Adding 2, 4, 5 or
   * 7 to a remainder's code carries just where adding 1, 2, 3 or 4 to the remainder would.
   */
  public void stepDiagonally(int[] rows, int length) {
    for (int i = 0; i < length; i++) {
      int node = rows[i];
      int codes = rows[SIZE + i];
      rows[SIZE + i] = node + (((codes + 2 * EACH) & CARRIES) >>> 3);
      rows[2 * SIZE + i] = node + (((codes + 4 * EACH) & CARRIES) >>> 3);
      rows[3 * SIZE + i] = node + (((codes + 5 * EACH) & CARRIES) >>> 3);
      rows[4 * SIZE + i] = node + (((codes + 7 * EACH) & CARRIES) >>> 3);
    }
  }

  /**
   * Places a byte of each word on an axis. Its cell is added to row 0, and the axis's own row gets
   * a key: the 255ths across the cell, above the stride. Sorting keys then orders both at once.
   */
  public void place(
      int[] words, int shift, int axis, int cells, int stride, int[] rows, int length) {
    int[] before = axis == 0 ? Block.ZEROS : rows;
    int keys = (axis + 1) * SIZE;
    int scale = scale(cells);
    for (int i = 0; i < length; i++) {
      int place = (words[i] >>> shift & 0xFF) * scale;
      rows[keys + i] = (place & 0xFF_0000) | stride;
      rows[i] = before[i] + (place >>> 24) * stride;
    }
  }

  /**
   * Cells in a level, with 24 bits of fraction and rounded up. In base 256, n/255 is 0.nnn..., so a
   * level times this has its cell in the top byte and the 255ths in the next.
   */
  protected static int scale(int cells) {
    return (int) ((((long) cells << 24) + 254) / 255);
  }

  /** Puts rows 1 to 4 in falling order. */
  public void sort(int[] rows, int length) {
    for (int i = 0; i < length; i++) {
      int highAb = Math.max(rows[SIZE + i], rows[2 * SIZE + i]);
      int lowAb = Math.min(rows[SIZE + i], rows[2 * SIZE + i]);
      int highCd = Math.max(rows[3 * SIZE + i], rows[4 * SIZE + i]);
      int lowCd = Math.min(rows[3 * SIZE + i], rows[4 * SIZE + i]);
      int lesserHigh = Math.min(highAb, highCd);
      int greaterLow = Math.max(lowAb, lowCd);
      rows[SIZE + i] = Math.max(highAb, highCd);
      rows[2 * SIZE + i] = Math.max(lesserHigh, greaterLow);
      rows[3 * SIZE + i] = Math.min(lesserHigh, greaterLow);
      rows[4 * SIZE + i] = Math.min(lowAb, lowCd);
    }
  }

  /** Replaces the sorted keys by the vertices that they lead to, whose weights sum to 255. */
  public void walk(int[] rows, int length) {
    for (int i = 0; i < length; i++) {
      int node = rows[i];
      int left = 0xFF;
      for (int row = SIZE; row < WEIGHTS; row += SIZE) {
        int key = rows[row + i];
        node += key & STRIDE;
        rows[row + i] = node;
        rows[WEIGHTS - SIZE + row + i] = left - (key >>> 16);
        left = key >>> 16;
      }
      rows[WEIGHTS + 4 * SIZE + i] = left;
    }
  }

  /** Makes a word of the high bytes of each sum's fields, in the order 0, 2, 1, 3. */
  public void narrow(long[] sums, int[] words, int length) {
    for (int i = 0; i < length; i++) {
      long bytes = sums[i] & HIGH_BYTES;
      words[i] = (int) (bytes >>> 8 | bytes >>> 32);
    }
  }
}
