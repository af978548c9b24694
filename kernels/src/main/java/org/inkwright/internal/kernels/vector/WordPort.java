package org.inkwright.internal.kernels.vector;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.inkwright.internal.kernels.vector.Lanes.BYTES;
import static org.inkwright.internal.kernels.vector.Lanes.INTS;
import static org.inkwright.internal.kernels.vector.Lanes.WIDTH;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorShuffle;
import org.inkwright.internal.kernels.pixel.Coding;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.pixel.Layout.Packing;

/**
 * The port for 8-bit pixels of three or four slots, which it moves whole, as one int each.
 *
 * <p>Bytes are staged through the block. The copy is cheap, and buys one code path for arrays and
 * buffers, in which whole vectors never touch memory beyond the caller's last pixel.
 */
record WordPort(Layout layout) implements Port {
  /** Pixel i of a run of three-byte pixels begins in this int, at this bit. */
  private static final VectorShuffle<Integer> WORD_OF_PIXEL = shuffle(i -> 3 * i / 4);

  private static final VectorShuffle<Integer> NEXT_WORD = shuffle(i -> (3 * i + 2) / 4);
  private static final int[] BIT_IN_WORD = lanes(i -> 8 * (3 * i % 4));

  /** Int i of a run of three-byte pixels begins in this pixel, at this bit. */
  private static final VectorShuffle<Integer> PIXEL_OF_WORD = shuffle(i -> 4 * i / 3);

  private static final VectorShuffle<Integer> NEXT_PIXEL = shuffle(i -> 4 * i / 3 + 1);
  private static final int[] BIT_IN_PIXEL = lanes(i -> 8 * (4 * i % 3));

  static boolean handles(Layout layout) {
    return layout.coding() == Coding.UINT8
        && layout.packing() != Packing.PLANAR
        && (layout.slots() == 3 || layout.slots() == 4);
  }

  @Override
  public void load(Object memory, int offset, int planeStride, int count, Block block) {
    int[] words = block.samples;
    if (memory instanceof int[] packed) {
      System.arraycopy(packed, offset, words, 0, count);
    } else {
      if (memory instanceof byte[] bytes) {
        System.arraycopy(bytes, offset, block.bytes, 0, count * layout.slots());
      } else {
        ((ByteBuffer) memory).get(offset, block.bytes, 0, count * layout.slots());
      }
      if (layout.slots() == 3) {
        fromTriples(block.bytes, words, block.length);
      } else {
        fromQuads(block.bytes, words, block.length);
      }
    }
    for (int c = 0; c < layout.channels(); c++) {
      Codec.decode(words, 8 * layout.colorSlots()[c], 0xFF, block.planes[c], block.length);
    }
    if (layout.hasAlpha()) {
      moveByte(words, 8 * layout.alphaSlot(), block.alpha, 0, block.length);
    }
  }

  @Override
  public void store(Object memory, int offset, int planeStride, int count, Block block) {
    int[] words = block.samples;
    int[] others = Block.ZEROS;
    if (layout.hasAlpha()) {
      moveByte(block.alpha, 0, words, 8 * layout.alphaSlot(), block.length);
      others = words;
    }
    for (int c = 0; c < layout.channels(); c++) {
      Codec.encode(block.planes[c], 8 * layout.colorSlots()[c], 0xFF, others, words, block.length);
      others = words;
    }
    if (memory instanceof int[] packed) {
      System.arraycopy(words, 0, packed, offset, count);
      return;
    }
    if (layout.slots() == 3) {
      toTriples(words, block.bytes, block.length);
    } else {
      toQuads(words, block.bytes, block.length);
    }
    if (memory instanceof byte[] bytes) {
      System.arraycopy(block.bytes, 0, bytes, offset, count * layout.slots());
    } else {
      ((ByteBuffer) memory).put(offset, block.bytes, 0, count * layout.slots());
    }
  }

  private static void fromQuads(byte[] bytes, int[] words, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      ByteVector.fromArray(BYTES, bytes, 4 * i).reinterpretAsInts().intoArray(words, i);
    }
  }

  private static void toQuads(int[] words, byte[] bytes, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      IntVector.fromArray(INTS, words, i).reinterpretAsBytes().intoArray(bytes, 4 * i);
    }
  }

  /** Leaves rubbish in the top byte. A shift by 32 shifts by 0, where both words are the same. */
  private static void fromTriples(byte[] bytes, int[] words, int length) {
    IntVector down = IntVector.fromArray(INTS, BIT_IN_WORD, 0);
    IntVector up = IntVector.broadcast(INTS, 32).sub(down);
    for (int i = 0; i < length; i += WIDTH) {
      IntVector run = ByteVector.fromArray(BYTES, bytes, 3 * i).reinterpretAsInts();
      IntVector head = run.rearrange(WORD_OF_PIXEL).lanewise(LSHR, down);
      head.or(run.rearrange(NEXT_WORD).lanewise(LSHL, up)).intoArray(words, i);
    }
  }

  /** Needs the top bytes clear. Each store's last quarter is overwritten by the next. */
  private static void toTriples(int[] words, byte[] bytes, int length) {
    IntVector down = IntVector.fromArray(INTS, BIT_IN_PIXEL, 0);
    IntVector up = IntVector.broadcast(INTS, 24).sub(down);
    for (int i = 0; i < length; i += WIDTH) {
      IntVector pixels = IntVector.fromArray(INTS, words, i);
      IntVector head = pixels.rearrange(PIXEL_OF_WORD).lanewise(LSHR, down);
      IntVector run = head.or(pixels.rearrange(NEXT_PIXEL).lanewise(LSHL, up));
      run.reinterpretAsBytes().intoArray(bytes, 3 * i);
    }
  }

  private static void moveByte(int[] from, int fromBit, int[] to, int toBit, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      IntVector value = IntVector.fromArray(INTS, from, i).lanewise(LSHR, fromBit).and(0xFF);
      value.lanewise(LSHL, toBit).intoArray(to, i);
    }
  }

  private static int[] lanes(IntUnaryOperator value) {
    int[] lanes = new int[WIDTH];
    Arrays.setAll(lanes, value);
    return lanes;
  }

  private static VectorShuffle<Integer> shuffle(IntUnaryOperator source) {
    return VectorShuffle.fromArray(INTS, lanes(i -> source.applyAsInt(i) % WIDTH), 0);
  }
}
