package org.inkwright.internal.kernels.vector;

import jdk.incubator.vector.IntVector;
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

  private Lanes() {}
}
