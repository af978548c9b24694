package org.inkwright.internal.kernels.vector;

import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.NE;
import static org.inkwright.internal.kernels.vector.Lanes.FLOATS;
import static org.inkwright.internal.kernels.vector.Lanes.INTS;
import static org.inkwright.internal.kernels.vector.Lanes.ONE_BITS;
import static org.inkwright.internal.kernels.vector.Lanes.ROUNDER;
import static org.inkwright.internal.kernels.vector.Lanes.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import org.inkwright.internal.kernels.pixel.Coding;

/** The vector form of {@link Coding}: rows of samples to planes, and back. */
final class Codec {
  private Codec() {}

  /** Takes the unsigned field at {@code shift} out of each word and scales it to 0..1. */
  static void decode(int[] words, int shift, int fullScale, float[] plane, int length) {
    // For 255 and 65535, full scale times the rounded reciprocal is exactly 1.
    float scale = 1f / fullScale;
    for (int i = 0; i < length; i += WIDTH) {
      IntVector field = IntVector.fromArray(INTS, words, i).lanewise(LSHR, shift).and(fullScale);
      ((FloatVector) field.convert(I2F, 0)).mul(scale).intoArray(plane, i);
    }
  }

  /** Rounds a plane to 0..fullScale and puts it at {@code shift}, beside the other fields. */
  static void encode(
      float[] plane, int shift, int fullScale, int[] others, int[] words, int length) {
    FloatVector scale = FloatVector.broadcast(FLOATS, (float) fullScale);
    FloatVector rounder = FloatVector.broadcast(FLOATS, ROUNDER);
    for (int i = 0; i < length; i += WIDTH) {
      IntVector bits = FloatVector.fromArray(FLOATS, plane, i).reinterpretAsInts();
      FloatVector unit = bits.max(0).min(ONE_BITS).reinterpretAsFloats();
      IntVector field = unit.fma(scale, rounder).reinterpretAsInts().and(fullScale);
      field.lanewise(LSHL, shift).or(IntVector.fromArray(INTS, others, i)).intoArray(words, i);
    }
  }

  static void takeByte(int[] words, int shift, int[] values, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      IntVector.fromArray(INTS, words, i).lanewise(LSHR, shift).and(0xFF).intoArray(values, i);
    }
  }

  static void addByte(int[] values, int shift, int[] words, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      IntVector value = IntVector.fromArray(INTS, values, i).lanewise(LSHL, shift);
      value.or(IntVector.fromArray(INTS, words, i)).intoArray(words, i);
    }
  }

  static void decodeFloats(int[] samples, Coding coding, float[] plane, int length) {
    float min = coding.min();
    float max = coding.max();
    for (int i = 0; i < length; i += WIDTH) {
      FloatVector x = IntVector.fromArray(INTS, samples, i).reinterpretAsFloats();
      x.blend(0f, x.compare(NE, x)).max(min).min(max).intoArray(plane, i);
    }
  }

  static void encodeFloats(float[] plane, Coding coding, int[] samples, int length) {
    float min = coding.min();
    float max = coding.max();
    for (int i = 0; i < length; i += WIDTH) {
      FloatVector x = FloatVector.fromArray(FLOATS, plane, i);
      x.max(min).min(max).reinterpretAsInts().intoArray(samples, i);
    }
  }
}
