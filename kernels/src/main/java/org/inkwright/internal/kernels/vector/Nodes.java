package org.inkwright.internal.kernels.vector;

import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.inkwright.internal.kernels.vector.Lanes.EVEN;
import static org.inkwright.internal.kernels.vector.Lanes.FLOATS;
import static org.inkwright.internal.kernels.vector.Lanes.LONGS;
import static org.inkwright.internal.kernels.vector.Lanes.ODD;
import static org.inkwright.internal.kernels.vector.Lanes.TWICE;
import static org.inkwright.internal.kernels.vector.Lanes.UPPER;
import static org.inkwright.internal.kernels.vector.Lanes.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import org.inkwright.internal.kernels.stage.Table;

/**
 * Four outputs of a table, a long to a node, and weighted sums of those nodes.
 *
 * <p>Loads are what limits a table's speed, and this way a CMYK result costs one for each vertex.
 * Nodes of 8 bits would be faster still, but their rounding alone costs more accuracy than all of
 * Little CMS's interpolation.
 *
 * <p>Read as ints, a node fills two lanes, so sums are kept in pairs of lanes too: those of fields
 * 0 and 2 in the block's {@code lowSums}, and those of fields 1 and 3 in its {@code highSums}.
 */
final class Nodes {
  static final int FIELDS = 4;

  private static final float[] NO_SUMS = new float[2 * Block.SIZE];

  private final long[] nodes;

  Nodes(long[] nodes) {
    this.nodes = nodes;
  }

  /**
   * Packs some outputs of a table.
   *
   * @param fields for each output from {@code first} on, the field that is to hold it
   * @param scale what to multiply the values by
   * @param padding unused nodes at the end, for vertices of no weight that lie off the grid
   */
  static long[] pack(Table table, int first, int[] fields, double scale, int padding) {
    short[] values = table.nodes();
    int outputs = table.outputs();
    int count = values.length / outputs;
    long factor = Math.round(scale * 0x1p32);
    long[] nodes = new long[count + padding];
    for (int c = 0; c < fields.length; c++) {
      int shift = 16 * fields[c];
      for (int node = 0, at = first + c; node < count; node++, at += outputs) {
        nodes[node] |= ((Short.toUnsignedLong(values[at]) * factor + (1L << 31)) >> 32) << shift;
      }
    }
    return nodes;
  }

  /**
   * Sums so many vertices into the block's sums: in place of those, or with {@code add}, to them.
   */
  void sum(int[][] indices, float[][] weights, int vertices, boolean add, Block block) {
    int vertex = 0;
    for (; vertex + 4 <= vertices; vertex += 4) {
      Grid.fetchFour(nodes, indices, vertex, block.fetched, block.length);
      addFour(weights, vertex, add || vertex > 0, block);
    }
    for (; vertex < vertices; vertex++) {
      Grid.fetch(nodes, indices[vertex], block.fetched[0], block.length);
      addOne(weights[vertex], add || vertex > 0, block);
    }
  }

  private static void addOne(float[] weights, boolean add, Block block) {
    long[] fetched = block.fetched[0];
    float[] lowBefore = add ? block.lowSums : NO_SUMS;
    float[] highBefore = add ? block.highSums : NO_SUMS;
    for (int i = 0; i < block.length; i += WIDTH / 2) {
      IntVector node = LongVector.fromArray(LONGS, fetched, i).reinterpretAsInts();
      FloatVector weight = FloatVector.fromArray(FLOATS, weights, i).rearrange(TWICE);
      FloatVector low = FloatVector.fromArray(FLOATS, lowBefore, 2 * i);
      FloatVector high = FloatVector.fromArray(FLOATS, highBefore, 2 * i);
      low = ((FloatVector) node.and(0xFFFF).convert(I2F, 0)).fma(weight, low);
      high = ((FloatVector) node.lanewise(LSHR, 16).convert(I2F, 0)).fma(weight, high);
      low.intoArray(block.lowSums, 2 * i);
      high.intoArray(block.highSums, 2 * i);
    }
  }

  /** {@link #addOne} four times over, with the sums in registers. */
  private static void addFour(float[][] weights, int first, boolean add, Block block) {
    long[][] fetched = block.fetched;
    float[] lowBefore = add ? block.lowSums : NO_SUMS;
    float[] highBefore = add ? block.highSums : NO_SUMS;
    for (int i = 0; i < block.length; i += WIDTH / 2) {
      IntVector a = LongVector.fromArray(LONGS, fetched[0], i).reinterpretAsInts();
      IntVector b = LongVector.fromArray(LONGS, fetched[1], i).reinterpretAsInts();
      IntVector c = LongVector.fromArray(LONGS, fetched[2], i).reinterpretAsInts();
      IntVector d = LongVector.fromArray(LONGS, fetched[3], i).reinterpretAsInts();
      FloatVector wa = FloatVector.fromArray(FLOATS, weights[first], i).rearrange(TWICE);
      FloatVector wb = FloatVector.fromArray(FLOATS, weights[first + 1], i).rearrange(TWICE);
      FloatVector wc = FloatVector.fromArray(FLOATS, weights[first + 2], i).rearrange(TWICE);
      FloatVector wd = FloatVector.fromArray(FLOATS, weights[first + 3], i).rearrange(TWICE);

      FloatVector low = FloatVector.fromArray(FLOATS, lowBefore, 2 * i);
      low = ((FloatVector) a.and(0xFFFF).convert(I2F, 0)).fma(wa, low);
      low = ((FloatVector) b.and(0xFFFF).convert(I2F, 0)).fma(wb, low);
      low = ((FloatVector) c.and(0xFFFF).convert(I2F, 0)).fma(wc, low);
      low = ((FloatVector) d.and(0xFFFF).convert(I2F, 0)).fma(wd, low);
      FloatVector high = FloatVector.fromArray(FLOATS, highBefore, 2 * i);
      high = ((FloatVector) a.lanewise(LSHR, 16).convert(I2F, 0)).fma(wa, high);
      high = ((FloatVector) b.lanewise(LSHR, 16).convert(I2F, 0)).fma(wb, high);
      high = ((FloatVector) c.lanewise(LSHR, 16).convert(I2F, 0)).fma(wc, high);
      high = ((FloatVector) d.lanewise(LSHR, 16).convert(I2F, 0)).fma(wd, high);
      low.intoArray(block.lowSums, 2 * i);
      high.intoArray(block.highSums, 2 * i);
    }
  }

  /** Parts pairs of sums into two planes. */
  static void toPlanes(float[] sums, float[] first, float[] second, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      IntVector a = FloatVector.fromArray(FLOATS, sums, 2 * i).reinterpretAsInts();
      IntVector b = FloatVector.fromArray(FLOATS, sums, 2 * i + WIDTH).reinterpretAsInts();
      a.rearrange(EVEN).blend(b.rearrange(EVEN), UPPER).reinterpretAsFloats().intoArray(first, i);
      a.rearrange(ODD).blend(b.rearrange(ODD), UPPER).reinterpretAsFloats().intoArray(second, i);
    }
  }
}
