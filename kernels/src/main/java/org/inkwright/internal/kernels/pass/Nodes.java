package org.inkwright.internal.kernels.pass;

import java.util.Arrays;
import org.inkwright.internal.kernels.block.Field;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.stage.Table;

/**
 * Packs a table's nodes, four 16-bit fields to a long. Loads are what limits a table's speed, and
 * this way a CMYK result costs one for each vertex. Nodes of 8 bits would take half the cache, but
 * their rounding alone costs more accuracy than all of Little CMS's interpolation.
 */
final class Nodes {
  static final int FIELDS = 4;

  private Nodes() {}

  /**
   * Packs a table for whole-number weights that sum to a total. The high byte of each field of a
   * weighted sum is then the rounded 8-bit result.
   *
   * @param strides of the packed nodes, which may leave gaps
   * @param factor what to multiply each packed node by, modulo 2^64
   * @return the nodes for each word of the target, and room past them for vertices of no weight
   */
  static long[][] forBytes(Table table, Layout target, int[] strides, int total, long factor) {
    int size = Arrays.stream(strides).sum() + table.grid()[0] * strides[0];
    long[][] nodes = new long[Field.words(target)][size];
    double scale = 256.0 * 255 / Table.ONE / total;
    for (int c = 0; c < table.outputs(); c++) {
      int slot = target.colorSlots()[c];
      // The order that WordLoops.narrow wants.
      int field = slot % 2 * 2 + slot % FIELDS / 2;
      pack(table, c, scale, 128.0 / total, strides, nodes[slot / FIELDS], factor << (16 * field));
    }
    return nodes;
  }

  /** Packs a table as it is: the nodes for each four outputs. */
  static long[][] forFloats(Table table) {
    int count = table.nodes().length / table.outputs();
    long[][] nodes = new long[(table.outputs() + FIELDS - 1) / FIELDS][count];
    for (int c = 0; c < table.outputs(); c++) {
      pack(table, c, 1, 0, strides(table), nodes[c / FIELDS], 1L << (16 * (c % FIELDS)));
    }
    return nodes;
  }

  static int[] strides(Table table) {
    int[] strides = new int[table.inputs()];
    Arrays.setAll(strides, table::stride);
    return strides;
  }

  private static void pack(
      Table table, int output, double scale, double bias, int[] strides, long[] nodes, long unit) {
    int[] grid = table.grid();
    int points = grid[grid.length - 1];
    long factor = Math.round(scale * 0x1p32);
    long offset = Math.round((bias + 0.5) * 0x1p32);
    int outputs = table.outputs();
    short[] values = table.nodes();
    for (int line = 0, at = output; at < values.length; line++) {
      int start = 0;
      for (int axis = grid.length - 2, rest = line; axis >= 0; rest /= grid[axis--]) {
        start += rest % grid[axis] * strides[axis];
      }
      for (int i = 0; i < points; i++, at += outputs) {
        nodes[start + i] += (((values[at] & 0xFFFF) * factor + offset) >> 32) * unit;
      }
    }
  }
}
