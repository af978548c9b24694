package org.inkwright.internal.kernels.pass;

import org.inkwright.internal.kernels.pixel.Coding;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.stage.Table;

/**
 * Packs a table's nodes, four 16-bit fields to a long. Loads are what limits a table's speed, and
 * this way a CMYK result costs one for each vertex. Nodes of 8 bits would take half the cache, but
 * their rounding alone costs more accuracy than all of Little CMS's interpolation.
 */
public final class Nodes {
  /** Where the 8-bit results are in a sum of nodes that were packed for bytes. */
  public static final long HIGH_BYTES = 0xFF00_FF00_FF00_FF00L;

  static final int FIELDS = 4;

  private final Table table;
  private final int[] strides;

  // A field is (value * factor + offset) / 2^32.
  private final long factor;
  private final long offset;

  private Nodes(Table table, int[] strides, double scale, double bias) {
    this.table = table;
    this.strides = strides;
    factor = Math.round(scale * 0x1p32);
    offset = Math.round((bias + 0.5) * 0x1p32);
  }

  /**
   * Packs a table for whole-number weights that sum to a total. The high byte of each field of a
   * weighted sum is then the rounded 8-bit result.
   *
   * @param strides of the packed nodes, which may leave gaps
   * @param factor what to multiply each packed node by, modulo 2^64
   * @return the nodes for each word of the target
   */
  static long[][] forBytes(Table table, Layout target, int[] strides, int total, long factor) {
    int[] fields = new int[table.outputs()];
    for (int c = 0; c < fields.length; c++) {
      // The second and third bytes of a word change places: see highBytes.
      int slot = target.colorSlots()[c];
      fields[c] = slot / FIELDS * FIELDS + slot % 2 * 2 + slot % FIELDS / 2;
    }
    return new Nodes(table, strides, 256.0 * 255 / Table.ONE / total, 128.0 / total)
        .pack(fields, target.slots(), factor);
  }

  /** Packs a table with each output in the field of its slot: the nodes for each four slots. */
  static long[][] forShorts(Table table, Layout target) {
    return new Nodes(table, strides(table), 1, 0).pack(target.colorSlots(), target.slots(), 1);
  }

  /** Packs a table as it is: the nodes for each four outputs. */
  static long[][] forFloats(Table table) {
    return forShorts(table, Layout.plain(Coding.UINT16, Layout.Packing.PLANAR, table.outputs()));
  }

  /** Makes a word of the high bytes of a sum's fields, in the order 0, 2, 1, 3. */
  static int highBytes(long sum) {
    long bytes = sum & HIGH_BYTES;
    return (int) (bytes >>> 8 | bytes >>> 32);
  }

  static int[] strides(Table table) {
    int[] strides = new int[table.inputs()];
    for (int axis = 0; axis < strides.length; axis++) {
      strides[axis] = table.stride(axis);
    }
    return strides;
  }

  /** Leaves room for one more node along each axis, where vertices of no weight may fall. */
  private long[][] pack(int[] fields, int slots, long multiplier) {
    int[] grid = table.grid();
    int size = 1;
    for (int axis = 0; axis < grid.length; axis++) {
      size += grid[axis] * strides[axis];
    }
    long[][] nodes = new long[(slots + FIELDS - 1) / FIELDS][size];
    int lines = table.nodes().length / table.outputs() / grid[grid.length - 1];
    for (int line = 0; line < lines; line++) {
      int start = startOf(line);
      for (int c = 0; c < fields.length; c++) {
        long unit = multiplier << (16 * (fields[c] % FIELDS));
        packLine(line, c, nodes[fields[c] / FIELDS], start, unit);
      }
    }
    return nodes;
  }

  /** Where a line along the last axis starts among the packed nodes. */
  private int startOf(int line) {
    int[] grid = table.grid();
    int start = 0;
    for (int axis = grid.length - 2, rest = line; axis >= 0; rest /= grid[axis--]) {
      start += rest % grid[axis] * strides[axis];
    }
    return start;
  }

  private void packLine(int line, int output, long[] nodes, int start, long unit) {
    short[] values = table.nodes();
    int outputs = table.outputs();
    int points = table.grid()[strides.length - 1];
    int stride = strides[strides.length - 1];
    int first = line * points * outputs + output;
    for (int i = 0; i < points; i++) {
      nodes[start + i * stride] +=
          (((values[first + i * outputs] & 0xFFFF) * factor + offset) >> 32) * unit;
    }
  }
}
