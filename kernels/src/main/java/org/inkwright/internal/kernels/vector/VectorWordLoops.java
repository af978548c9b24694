package org.inkwright.internal.kernels.vector;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.inkwright.internal.kernels.block.Block.SIZE;
import static org.inkwright.internal.kernels.block.WordLoops.WEIGHTS;
import static org.inkwright.internal.kernels.vector.Lanes.INTS;
import static org.inkwright.internal.kernels.vector.Lanes.LONGS;
import static org.inkwright.internal.kernels.vector.Lanes.LOW;
import static org.inkwright.internal.kernels.vector.Lanes.UNZIP;
import static org.inkwright.internal.kernels.vector.Lanes.WIDTH;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import org.inkwright.internal.kernels.block.Block;
import org.inkwright.internal.kernels.block.Field;
import org.inkwright.internal.kernels.block.WordLoops;

/** {@link WordLoops} in vectors. */
final class VectorWordLoops extends WordLoops {
  @Override
  public void load(Object memory, int offset, int slots, Block block) {
    if (!VectorInterleaving.load(memory, offset, slots, block.words, block.length)) {
      super.load(memory, offset, slots, block);
    }
  }

  @Override
  public void store(Object memory, int offset, int slots, Block block) {
    if (block.pixels != block.length
        || !VectorInterleaving.store(block.words, memory, offset, slots, block.length)) {
      super.store(memory, offset, slots, block);
    }
  }

  @Override
  public void extract(int[] words, Field field, int[] values, int length) {
    int shift = field.shift();
    int mask = field.mask();
    for (int i = 0; i < length; i += WIDTH) {
      IntVector.fromArray(INTS, words, i).lanewise(LSHR, shift).and(mask).intoArray(values, i);
    }
  }

  @Override
  public void insert(int[] values, Field field, int[] words, int length) {
    int shift = field.shift();
    int others = ~(field.mask() << shift);
    for (int i = 0; i < length; i += WIDTH) {
      IntVector value = IntVector.fromArray(INTS, values, i).lanewise(LSHL, shift);
      IntVector.fromArray(INTS, words, i).and(others).or(value).intoArray(words, i);
    }
  }

  @Override
  public void divideByFive(
      int[] words, int xShift, int yShift, int zShift, int[] rows, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      IntVector word = IntVector.fromArray(INTS, words, i);
      IntVector x = word.lanewise(LSHR, xShift).and(0xFF).mul(FIFTH << 2);
      IntVector y = word.lanewise(LSHR, yShift).and(0xFF).mul(FIFTH).lanewise(LSHR, 4);
      IntVector z = word.lanewise(LSHR, zShift).and(0xFF).mul(FIFTH).lanewise(LSHR, 7);
      x.and(0x3F000).or(y.and(0xFC0)).or(z.lanewise(LSHR, 3)).intoArray(rows, i);
      x.and(0xE00).or(y.and(0x38)).lanewise(LSHL, 3).or(z.and(7)).intoArray(rows, SIZE + i);
    }
  }

  @Override
  public void stepDiagonally(int[] rows, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      IntVector node = IntVector.fromArray(INTS, rows, i);
      IntVector codes = IntVector.fromArray(INTS, rows, SIZE + i);
      codes.add(2 * EACH).and(CARRIES).lanewise(LSHR, 3).add(node).intoArray(rows, SIZE + i);
      codes.add(4 * EACH).and(CARRIES).lanewise(LSHR, 3).add(node).intoArray(rows, 2 * SIZE + i);
      codes.add(5 * EACH).and(CARRIES).lanewise(LSHR, 3).add(node).intoArray(rows, 3 * SIZE + i);
      codes.add(7 * EACH).and(CARRIES).lanewise(LSHR, 3).add(node).intoArray(rows, 4 * SIZE + i);
    }
  }

  @Override
  public void place(
      int[] words, int shift, int axis, int cells, int stride, int[] rows, int length) {
    int[] before = axis == 0 ? Block.ZEROS : rows;
    int keys = (axis + 1) * SIZE;
    int scale = scale(cells);
    for (int i = 0; i < length; i += WIDTH) {
      IntVector place =
          IntVector.fromArray(INTS, words, i).lanewise(LSHR, shift).and(0xFF).mul(scale);
      place.and(0xFF_0000).or(stride).intoArray(rows, keys + i);
      IntVector offset = place.lanewise(LSHR, 24).mul(stride);
      offset.add(IntVector.fromArray(INTS, before, i)).intoArray(rows, i);
    }
  }

  @Override
  public void sort(int[] rows, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      IntVector a = IntVector.fromArray(INTS, rows, SIZE + i);
      IntVector b = IntVector.fromArray(INTS, rows, 2 * SIZE + i);
      IntVector c = IntVector.fromArray(INTS, rows, 3 * SIZE + i);
      IntVector d = IntVector.fromArray(INTS, rows, 4 * SIZE + i);
      IntVector highAb = a.max(b);
      IntVector highCd = c.max(d);
      IntVector lowAb = a.min(b);
      IntVector lowCd = c.min(d);
      IntVector lesserHigh = highAb.min(highCd);
      IntVector greaterLow = lowAb.max(lowCd);
      highAb.max(highCd).intoArray(rows, SIZE + i);
      lesserHigh.max(greaterLow).intoArray(rows, 2 * SIZE + i);
      lesserHigh.min(greaterLow).intoArray(rows, 3 * SIZE + i);
      lowAb.min(lowCd).intoArray(rows, 4 * SIZE + i);
    }
  }

  @Override
  public void walk(int[] rows, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      IntVector node = IntVector.fromArray(INTS, rows, i);
      IntVector left = IntVector.broadcast(INTS, 0xFF);
      for (int row = SIZE; row < WEIGHTS; row += SIZE) {
        IntVector key = IntVector.fromArray(INTS, rows, row + i);
        IntVector fraction = key.lanewise(LSHR, 16);
        node = node.add(key.and(STRIDE));
        node.intoArray(rows, row + i);
        left.sub(fraction).intoArray(rows, WEIGHTS - SIZE + row + i);
        left = fraction;
      }
      left.intoArray(rows, WEIGHTS + 4 * SIZE + i);
    }
  }

  @Override
  public void narrow(long[] sums, int[] words, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      LongVector a = LongVector.fromArray(LONGS, sums, i).and(HIGH_BYTES);
      LongVector b = LongVector.fromArray(LONGS, sums, i + WIDTH / 2).and(HIGH_BYTES);
      LongVector first = a.lanewise(LSHR, 8).or(a.lanewise(LSHR, 32)).and(LOW);
      LongVector second = b.lanewise(LSHL, 24).or(b).and(~LOW);
      first.or(second).reinterpretAsInts().rearrange(UNZIP).intoArray(words, i);
    }
  }
}
