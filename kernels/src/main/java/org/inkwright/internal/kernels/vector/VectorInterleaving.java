package org.inkwright.internal.kernels.vector;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.inkwright.internal.kernels.vector.Lanes.BYTES;
import static org.inkwright.internal.kernels.vector.Lanes.FLOATS;
import static org.inkwright.internal.kernels.vector.Lanes.INTS;
import static org.inkwright.internal.kernels.vector.Lanes.LONGS;
import static org.inkwright.internal.kernels.vector.Lanes.LOW;
import static org.inkwright.internal.kernels.vector.Lanes.SHORTS;
import static org.inkwright.internal.kernels.vector.Lanes.UNZIP;
import static org.inkwright.internal.kernels.vector.Lanes.WIDTH;
import static org.inkwright.internal.kernels.vector.Lanes.ZIP;

import java.util.stream.IntStream;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;

/**
 * Moves the commonest interleaved pixels between arrays and planes of words, a vector at a time.
 */
final class VectorInterleaving {
  // A run of six-byte units, each a 16-bit pixel or two 8-bit ones: the two ints that hold each
  // unit, and the bit of those at which it begins.
  private static final VectorShuffle<Integer> SIXES = Lanes.shuffle(i -> 3 * (i / 2) / 2 + i % 2);
  private static final long[] SIX_STARTS = {0, 16, 0, 16, 0, 16, 0, 16};

  // Int i of a run of three-byte pixels begins in this pixel, at this bit, and ends in the next.
  private static final VectorShuffle<Integer> PIXEL_OF_INT = Lanes.shuffle(i -> 4 * i / 3);
  private static final VectorShuffle<Integer> NEXT_PIXEL = Lanes.shuffle(i -> 4 * i / 3 + 1);
  private static final int[] BIT_IN_PIXEL = IntStream.range(0, WIDTH).map(i -> i % 3 * 8).toArray();

  /** Three is prime to a vector's width, so each lane of three vectors has each channel once. */
  private static final VectorShuffle<Integer> EVERY_THIRD = Lanes.shuffle(i -> 3 * i);

  private static final VectorMask<Integer> FIRSTS_OF_SECOND = firstsOf(1);
  private static final VectorMask<Integer> FIRSTS_OF_THIRD = firstsOf(2);

  private VectorInterleaving() {}

  /** The lanes of one of three vectors at which a pixel of three samples begins. */
  private static VectorMask<Integer> firstsOf(int vector) {
    boolean[] lanes = new boolean[WIDTH];
    for (int i = 0; i < WIDTH; i++) {
      lanes[i] = (vector * WIDTH + i) % 3 == 0;
    }
    return VectorMask.fromArray(INTS, lanes, 0);
  }

  /**
   * Does nothing and returns false for other pixels, or where vectors would pass the array's end.
   */
  static boolean load(Object memory, int at, int slots, int[][] words, int length) {
    if (slots != 3 && slots != 4) {
      return false;
    }
    int reach = slots * length + (slots == 3 ? WIDTH : 0);
    if (memory instanceof byte[] bytes && bytes.length - at >= reach) {
      if (slots == 3) {
        fromTriples(bytes, at, words[0], length);
      } else {
        fromQuads(bytes, at, words[0], length);
      }
    } else if (memory instanceof short[] shorts && shorts.length - at >= reach) {
      if (slots == 3) {
        for (int w = 0; w < 2; w++) {
          fromTriples(shorts, at + 2 * w, words[w], length);
        }
      } else {
        fromQuads(shorts, at, words[0], words[1], length);
      }
    } else if (memory instanceof float[] floats && slots == 3 && floats.length - at >= reach) {
      for (int c = 0; c < 3; c++) {
        fromTriples(floats, at + c, words[c], length);
      }
    } else {
      return false;
    }
    return true;
  }

  /** Does nothing and returns false for other pixels. The count is whole vectors. */
  static boolean store(int[][] words, Object memory, int at, int slots, int count) {
    if (memory instanceof byte[] bytes && slots == 4) {
      toQuads(words[0], bytes, at, count);
    } else if (memory instanceof byte[] bytes && slots == 3) {
      toTriples(words[0], bytes, at, count - WIDTH);
      for (int i = count - WIDTH, end = at + 3 * i; i < count; i++) {
        bytes[end++] = (byte) words[0][i];
        bytes[end++] = (byte) (words[0][i] >> 8);
        bytes[end++] = (byte) (words[0][i] >> 16);
      }
    } else if (memory instanceof short[] shorts && slots == 4) {
      toQuads(words[0], words[1], shorts, at, count);
    } else {
      return false;
    }
    return true;
  }

  private static void fromTriples(byte[] bytes, int at, int[] words, int length) {
    LongVector starts = LongVector.fromArray(LONGS, SIX_STARTS, 0);
    for (int i = 0; i < length; i += WIDTH) {
      IntVector run = ByteVector.fromArray(BYTES, bytes, at + 3 * i).reinterpretAsInts();
      LongVector pair = run.rearrange(SIXES).reinterpretAsLongs().lanewise(LSHR, starts);
      LongVector second = pair.lanewise(LSHL, 8).and(0xFF_FFFFL << 32);
      pair.and(0xFF_FFFF).or(second).reinterpretAsInts().intoArray(words, i);
    }
  }

  /** Needs the top bytes clear. Each store's last quarter must be overwritten by what follows. */
  private static void toTriples(int[] words, byte[] bytes, int at, int length) {
    IntVector down = IntVector.fromArray(INTS, BIT_IN_PIXEL, 0);
    IntVector up = IntVector.broadcast(INTS, 24).sub(down);
    for (int i = 0; i < length; i += WIDTH) {
      IntVector pixels = IntVector.fromArray(INTS, words, i);
      IntVector head = pixels.rearrange(PIXEL_OF_INT).lanewise(LSHR, down);
      IntVector run = head.or(pixels.rearrange(NEXT_PIXEL).lanewise(LSHL, up));
      run.reinterpretAsBytes().intoArray(bytes, at + 3 * i);
    }
  }

  private static void fromQuads(byte[] bytes, int at, int[] words, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      ByteVector.fromArray(BYTES, bytes, at + 4 * i).reinterpretAsInts().intoArray(words, i);
    }
  }

  private static void toQuads(int[] words, byte[] bytes, int at, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      IntVector.fromArray(INTS, words, i).reinterpretAsBytes().intoArray(bytes, at + 4 * i);
    }
  }

  /**
   * Takes two of every three shorts. Making both words in one loop takes four shuffles, with which
   * JDK 17 can run out of inlining budget and put the vectors on the heap.
   */
  private static void fromTriples(short[] shorts, int at, int[] words, int length) {
    LongVector starts = LongVector.fromArray(LONGS, SIX_STARTS, 0);
    for (int i = 0; i < length; i += WIDTH) {
      int next = at + 3 * i + 3 * WIDTH / 2;
      IntVector first = ShortVector.fromArray(SHORTS, shorts, at + 3 * i).reinterpretAsInts();
      IntVector second = ShortVector.fromArray(SHORTS, shorts, next).reinterpretAsInts();
      LongVector a = first.rearrange(SIXES).reinterpretAsLongs().lanewise(LSHR, starts);
      LongVector b = second.rearrange(SIXES).reinterpretAsLongs().lanewise(LSHR, starts);
      a.and(LOW).or(b.lanewise(LSHL, 32)).reinterpretAsInts().rearrange(UNZIP).intoArray(words, i);
    }
  }

  private static void fromQuads(short[] shorts, int at, int[] low, int[] high, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      LongVector a = ShortVector.fromArray(SHORTS, shorts, at + 4 * i).reinterpretAsLongs();
      LongVector b =
          ShortVector.fromArray(SHORTS, shorts, at + 4 * i + 2 * WIDTH).reinterpretAsLongs();
      a.and(LOW).or(b.lanewise(LSHL, 32)).reinterpretAsInts().rearrange(UNZIP).intoArray(low, i);
      b.and(~LOW).or(a.lanewise(LSHR, 32)).reinterpretAsInts().rearrange(UNZIP).intoArray(high, i);
    }
  }

  private static void toQuads(int[] low, int[] high, short[] shorts, int at, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      LongVector a = IntVector.fromArray(INTS, low, i).rearrange(ZIP).reinterpretAsLongs();
      LongVector b = IntVector.fromArray(INTS, high, i).rearrange(ZIP).reinterpretAsLongs();
      a.and(LOW).or(b.lanewise(LSHL, 32)).reinterpretAsShorts().intoArray(shorts, at + 4 * i);
      b.and(~LOW)
          .or(a.lanewise(LSHR, 32))
          .reinterpretAsShorts()
          .intoArray(shorts, at + 4 * i + 2 * WIDTH);
    }
  }

  /** Takes every third float. */
  private static void fromTriples(float[] floats, int at, int[] words, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      int run = at + 3 * i;
      IntVector a = FloatVector.fromArray(FLOATS, floats, run).reinterpretAsInts();
      IntVector b = FloatVector.fromArray(FLOATS, floats, run + WIDTH).reinterpretAsInts();
      IntVector c = FloatVector.fromArray(FLOATS, floats, run + 2 * WIDTH).reinterpretAsInts();
      a.blend(b, FIRSTS_OF_SECOND)
          .blend(c, FIRSTS_OF_THIRD)
          .rearrange(EVERY_THIRD)
          .intoArray(words, i);
    }
  }
}
