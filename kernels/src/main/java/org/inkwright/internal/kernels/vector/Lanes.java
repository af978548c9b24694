package org.inkwright.internal.kernels.vector;

import java.util.function.IntUnaryOperator;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/** The vector shape in use, and the constants for doing integer work with floats. */
final class Lanes {
  static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
  static final VectorSpecies<Float> FLOATS = VectorSpecies.of(float.class, INTS.vectorShape());
  static final VectorSpecies<Long> LONGS = VectorSpecies.of(long.class, INTS.vectorShape());
  static final VectorSpecies<Byte> BYTES = VectorSpecies.of(byte.class, INTS.vectorShape());

  /** Pixels in a vector. */
  static final int WIDTH = INTS.length();

  /** The bits of 1f: {@code bits.max(0).min(ONE_BITS)} clamps a float to 0..1. */
  static final int ONE_BITS = Float.floatToRawIntBits(1);

  /** Adding this to a small float rounds it to an integer, which then stands in the low bits. */
  static final float ROUNDER = 0x1.8p23f;

  static final int ROUNDER_BITS = Float.floatToRawIntBits(ROUNDER);

  /** Lanes 0, 0, 1, 1 and so on: the lower half, with each lane twice. */
  static final VectorShuffle<Float> TWICE = VectorShuffle.fromOp(FLOATS, lane -> lane / 2);

  /** The even lanes, in the lower half and again in the upper. */
  static final VectorShuffle<Integer> EVEN = shuffle(lane -> 2 * lane);

  /** The odd lanes, likewise. */
  static final VectorShuffle<Integer> ODD = shuffle(lane -> 2 * lane + 1);

  /** Set in the upper half. */
  static final VectorMask<Integer> UPPER = VectorMask.fromLong(INTS, -1L << (WIDTH / 2));

  private Lanes() {}

  /** The shuffle that fills each lane from another, counting round past the last. */
  static VectorShuffle<Integer> shuffle(IntUnaryOperator source) {
    return VectorShuffle.fromOp(INTS, lane -> source.applyAsInt(lane) % WIDTH);
  }
}
