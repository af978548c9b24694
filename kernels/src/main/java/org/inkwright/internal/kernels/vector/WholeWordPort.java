package org.inkwright.internal.kernels.vector;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.inkwright.internal.kernels.vector.Lanes.BYTES;
import static org.inkwright.internal.kernels.vector.Lanes.INTS;
import static org.inkwright.internal.kernels.vector.Lanes.WIDTH;
import static org.inkwright.internal.kernels.vector.Lanes.shuffle;

import java.nio.ByteBuffer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorShuffle;
import org.inkwright.internal.kernels.pixel.Coding;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.pixel.Layout.Packing;

/**
 * Moves 8-bit pixels of three or four slots whole.
 *
 * <p>Bytes are staged through the block where whole vectors would read past the caller's array or
 * write past the last pixel, and for buffers, whose vector methods differ between JDKs.
 */
record WholeWordPort(Layout layout) implements WordPort {
  // Pixel i of a run of three-byte pixels begins in this int, at this bit, and ends in that int.
  private static final VectorShuffle<Integer> WORD_OF_PIXEL = shuffle(i -> 3 * i / 4);
  private static final int[] BIT_IN_WORD = lanes(i -> 8 * (3 * i % 4));
  private static final VectorShuffle<Integer> NEXT_WORD = shuffle(i -> (3 * i + 2) / 4);

  // Int i of such a run begins in this pixel, at this bit, and ends in that pixel.
  private static final VectorShuffle<Integer> PIXEL_OF_WORD = shuffle(i -> 4 * i / 3);
  private static final int[] BIT_IN_PIXEL = lanes(i -> 8 * (4 * i % 3));
  private static final VectorShuffle<Integer> NEXT_PIXEL = shuffle(i -> 4 * i / 3 + 1);

  static boolean handles(Layout layout) {
    return layout.coding() == Coding.UINT8
        && layout.packing() != Packing.PLANAR
        && (layout.slots() == 3 || layout.slots() == 4);
  }

  @Override
  public int[] slots() {
    return layout.colorSlots();
  }

  @Override
  public void load(Object memory, int offset, int planeStride, int count, Block block) {
    int[] words = block.samples;
    if (memory instanceof int[] packed) {
      System.arraycopy(packed, offset, words, 0, count);
    } else if (memory instanceof byte[] bytes && bytes.length - offset >= 4 * block.length) {
      fromBytes(bytes, offset, words, block.length);
    } else {
      if (memory instanceof byte[] bytes) {
        System.arraycopy(bytes, offset, block.bytes, 0, count * layout.slots());
      } else {
        ((ByteBuffer) memory).get(offset, block.bytes, 0, count * layout.slots());
      }
      fromBytes(block.bytes, 0, words, block.length);
    }
    if (layout.hasAlpha()) {
      Codec.takeByte(words, 8 * layout.alphaSlot(), block.alpha, block.length);
    }
  }

  @Override
  public void store(Object memory, int offset, int planeStride, int count, Block block) {
    int[] words = block.samples;
    if (layout.hasAlpha()) {
      Codec.addByte(block.alpha, 8 * layout.alphaSlot(), words, block.length);
    }
    if (memory instanceof int[] packed) {
      System.arraycopy(words, 0, packed, offset, count);
    } else if (memory instanceof byte[] bytes && layout.slots() == 4 && count == block.length) {
      toQuads(words, bytes, offset, count);
    } else {
      if (layout.slots() == 3) {
        toTriples(words, block.bytes, block.length);
      } else {
        toQuads(words, block.bytes, 0, block.length);
      }
      if (memory instanceof byte[] bytes) {
        System.arraycopy(block.bytes, 0, bytes, offset, count * layout.slots());
      } else {
        ((ByteBuffer) memory).put(offset, block.bytes, 0, count * layout.slots());
      }
    }
  }

  private void fromBytes(byte[] bytes, int offset, int[] words, int length) {
    if (layout.slots() == 3) {
      fromTriples(bytes, offset, words, length);
    } else {
      fromQuads(bytes, offset, words, length);
    }
  }

  private static void fromQuads(byte[] bytes, int offset, int[] words, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      ByteVector.fromArray(BYTES, bytes, offset + 4 * i).reinterpretAsInts().intoArray(words, i);
    }
  }

  private static void toQuads(int[] words, byte[] bytes, int offset, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      IntVector.fromArray(INTS, words, i).reinterpretAsBytes().intoArray(bytes, offset + 4 * i);
    }
  }

  /** Leaves rubbish in the top byte. A shift by 32 shifts by 0, where both words are the same. */
  private static void fromTriples(byte[] bytes, int offset, int[] words, int length) {
    IntVector down = IntVector.fromArray(INTS, BIT_IN_WORD, 0);
    IntVector up = IntVector.broadcast(INTS, 32).sub(down);
    for (int i = 0; i < length; i += WIDTH) {
      IntVector run = ByteVector.fromArray(BYTES, bytes, offset + 3 * i).reinterpretAsInts();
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

  private static int[] lanes(IntUnaryOperator value) {
    return IntStream.range(0, WIDTH).map(value).toArray();
  }
}
