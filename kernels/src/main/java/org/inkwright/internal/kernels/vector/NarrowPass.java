package org.inkwright.internal.kernels.vector;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.inkwright.internal.kernels.pass.Nodes.HIGH_BYTES;
import static org.inkwright.internal.kernels.vector.Lanes.LONGS;
import static org.inkwright.internal.kernels.vector.Lanes.LOW;
import static org.inkwright.internal.kernels.vector.Lanes.UNZIP;
import static org.inkwright.internal.kernels.vector.Lanes.WIDTH;
import static org.inkwright.internal.kernels.vector.Overlap.LEAD;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import org.inkwright.internal.kernels.block.Block;
import org.inkwright.internal.kernels.block.StoringPass;

/**
 * Makes a word of the high bytes of each sum of nodes, in the order of fields 0, 2, 1, 3.
 *
 * @param word which of the target's words it makes
 */
record NarrowPass(int word) implements StoringPass {
  @Override
  public void run(Block block) {
    long[] sums = Overlap.of(block).sums;
    int[] words = block.words[word];
    int length = block.length;
    for (int i = 0; i < length; i += WIDTH) {
      LongVector a = LongVector.fromArray(LONGS, sums, LEAD + i).and(HIGH_BYTES);
      LongVector b = LongVector.fromArray(LONGS, sums, LEAD + WIDTH / 2 + i).and(HIGH_BYTES);
      LongVector first = a.lanewise(LSHR, 8).or(a.lanewise(LSHR, 32)).and(LOW);
      LongVector second = b.lanewise(LSHL, 24).or(b).and(~LOW);
      first.or(second).reinterpretAsInts().rearrange(UNZIP).intoArray(words, i);
    }
  }

  /** The arithmetic here fills the time that a plain copy would spend waiting for memory. */
  @Override
  public void runInto(byte[] target, int offset, Block block) {
    long[] sums = Overlap.of(block).sums;
    int length = block.length;
    for (int i = 0; i < length; i += WIDTH) {
      LongVector a = LongVector.fromArray(LONGS, sums, LEAD + i).and(HIGH_BYTES);
      LongVector b = LongVector.fromArray(LONGS, sums, LEAD + WIDTH / 2 + i).and(HIGH_BYTES);
      LongVector first = a.lanewise(LSHR, 8).or(a.lanewise(LSHR, 32)).and(LOW);
      LongVector second = b.lanewise(LSHL, 24).or(b).and(~LOW);
      IntVector words = first.or(second).reinterpretAsInts().rearrange(UNZIP);
      words.reinterpretAsBytes().intoArray(target, offset + Integer.BYTES * i);
    }
  }
}
