package org.inkwright.internal.kernels.vector;

import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.inkwright.internal.kernels.vector.Lanes.EVEN;
import static org.inkwright.internal.kernels.vector.Lanes.FLOATS;
import static org.inkwright.internal.kernels.vector.Lanes.INTS;
import static org.inkwright.internal.kernels.vector.Lanes.ODD;
import static org.inkwright.internal.kernels.vector.Lanes.ROUNDER;
import static org.inkwright.internal.kernels.vector.Lanes.WIDTH;

import java.util.Arrays;
import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import org.inkwright.internal.kernels.stage.Table;

/**
 * Simplex interpolation of 8-bit pixels with four channels, from words to words.
 *
 * <p>Each axis gets a key, with its fraction in the high half and its stride in the low half, so
 * that sorting the keys by min and max orders both at once.
 */
final class CmykWordPass implements Pass {
  private static final int AXES = 4;

  /** A place on an axis has this many bits of fraction, under its cell. */
  private static final int FRACTION_BITS = 23;

  /** The 15 bits of fraction in a key. */
  private static final int FRACTION = 0x7FFF_0000;

  private static final int STRIDE = 0xFFFF;

  /** Weights sum to this, which takes nodes to 0..255. */
  private static final float TOTAL = 255f / Table.ONE;

  private static final float FRACTION_TO_WEIGHT = TOTAL * 0x1p-31f;

  private final int[] slots;
  private final int[] strides;

  /**
   * From a level to its place. Rounded up, so that 255 is on the last node with a fraction of 0.
   */
  private final int scale;

  private final Nodes nodes;

  CmykWordPass(Table table, int[] sourceSlots, int[] targetSlots) {
    slots = sourceSlots;
    strides = IntStream.range(0, AXES).map(table::stride).toArray();
    scale = (((table.grid()[0] - 1) << FRACTION_BITS) + 254) / 255;
    nodes = new Nodes(Nodes.pack(table, 0, targetSlots, 1, Arrays.stream(strides).sum()));
  }

  static boolean handles(Table table) {
    return table.inputs() == AXES
        && table.stride(0) <= STRIDE
        && Arrays.stream(table.grid()).allMatch(points -> points == table.grid()[0]);
  }

  @Override
  public void run(Block block) {
    int[][] indices = block.indices;
    for (int axis = 0; axis < AXES; axis++) {
      int[] before = axis == 0 ? Block.ZEROS : indices[0];
      split(block.samples, axis, before, indices[0], indices[axis + 1], block.length);
    }
    walk(indices, block.weights, block.length);
    nodes.sum(indices, block.weights, AXES + 1, false, block);
    toWords(block.lowSums, block.highSums, block.samples, block.length);
  }

  private void split(int[] words, int axis, int[] before, int[] origin, int[] keys, int length) {
    int shift = 8 * slots[axis];
    int stride = strides[axis];
    for (int i = 0; i < length; i += WIDTH) {
      IntVector place =
          IntVector.fromArray(INTS, words, i).lanewise(LSHR, shift).and(0xFF).mul(scale);
      IntVector offset = place.lanewise(LSHR, FRACTION_BITS).mul(stride);
      offset.add(IntVector.fromArray(INTS, before, i)).intoArray(origin, i);
      place.lanewise(LSHL, 31 - FRACTION_BITS).and(FRACTION).or(stride).intoArray(keys, i);
    }
  }

  /** Sorts the keys in indices 1 to 4, and replaces them by the vertices that they lead to. */
  private static void walk(int[][] indices, float[][] weights, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      IntVector a = IntVector.fromArray(INTS, indices[1], i);
      IntVector b = IntVector.fromArray(INTS, indices[2], i);
      IntVector c = IntVector.fromArray(INTS, indices[3], i);
      IntVector d = IntVector.fromArray(INTS, indices[4], i);
      IntVector highAb = a.max(b);
      IntVector highCd = c.max(d);
      IntVector lowAb = a.min(b);
      IntVector lowCd = c.min(d);
      IntVector lesserHigh = highAb.min(highCd);
      IntVector greaterLow = lowAb.max(lowCd);
      IntVector first = highAb.max(highCd);
      IntVector second = lesserHigh.max(greaterLow);
      IntVector third = lesserHigh.min(greaterLow);
      IntVector fourth = lowAb.min(lowCd);

      IntVector node = IntVector.fromArray(INTS, indices[0], i).add(first.and(STRIDE));
      node.intoArray(indices[1], i);
      node = node.add(second.and(STRIDE));
      node.intoArray(indices[2], i);
      node = node.add(third.and(STRIDE));
      node.intoArray(indices[3], i);
      node.add(fourth.and(STRIDE)).intoArray(indices[4], i);

      FloatVector f1 = ((FloatVector) first.and(FRACTION).convert(I2F, 0)).mul(FRACTION_TO_WEIGHT);
      FloatVector f2 = ((FloatVector) second.and(FRACTION).convert(I2F, 0)).mul(FRACTION_TO_WEIGHT);
      FloatVector f3 = ((FloatVector) third.and(FRACTION).convert(I2F, 0)).mul(FRACTION_TO_WEIGHT);
      FloatVector f4 = ((FloatVector) fourth.and(FRACTION).convert(I2F, 0)).mul(FRACTION_TO_WEIGHT);
      FloatVector.broadcast(FLOATS, TOTAL).sub(f1).intoArray(weights[0], i);
      f1.sub(f2).intoArray(weights[1], i);
      f2.sub(f3).intoArray(weights[2], i);
      f3.sub(f4).intoArray(weights[3], i);
      f4.intoArray(weights[4], i);
    }
  }

  /** Rounds sums in 0..255 to the bytes of a word. Each store's upper half is overwritten. */
  private static void toWords(float[] lowSums, float[] highSums, int[] words, int length) {
    for (int i = 0; i < length; i += WIDTH / 2) {
      IntVector low =
          FloatVector.fromArray(FLOATS, lowSums, 2 * i).add(ROUNDER).reinterpretAsInts();
      IntVector high =
          FloatVector.fromArray(FLOATS, highSums, 2 * i).add(ROUNDER).reinterpretAsInts();
      IntVector halves = high.lanewise(LSHL, 8).or(low).and(0xFFFF);
      halves.rearrange(ODD).lanewise(LSHL, 16).or(halves.rearrange(EVEN)).intoArray(words, i);
    }
  }
}
