package org.inkwright.internal.kernels.vector;

import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.inkwright.internal.kernels.vector.Lanes.EVEN;
import static org.inkwright.internal.kernels.vector.Lanes.FLOATS;
import static org.inkwright.internal.kernels.vector.Lanes.LONGS;
import static org.inkwright.internal.kernels.vector.Lanes.ODD;
import static org.inkwright.internal.kernels.vector.Lanes.ONE_BITS;
import static org.inkwright.internal.kernels.vector.Lanes.UPPER;
import static org.inkwright.internal.kernels.vector.Lanes.WIDTH;

import java.util.List;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import org.inkwright.internal.kernels.stage.Curve;
import org.inkwright.internal.kernels.stage.Curves;

/**
 * Runs {@link Curves} in place, as tables of straight segments.
 *
 * <p>A sampled curve keeps its own segments. Any other is cut into equally many segments per
 * octave, found from the float's bits, because power laws bend most where values are smallest.
 */
final class CurvesPass implements Pass {
  /** Below 2^-40, even a gamma of 2.4 encodes to less than a 16-bit step. */
  private static final int FIRST_BITS = Float.floatToRawIntBits(0x1p-40f);

  /** Leaves 256 segments an octave, which follow x^2.4 to half a 16-bit step. */
  private static final int FRACTION_BITS = 15;

  /** For each channel and segment, the value at its start in the low half, its rise in the high. */
  private final long[][] segments;

  private final boolean[] evenlySpaced;

  CurvesPass(Curves stage) {
    List<Curve> curves = stage.curves();
    segments = new long[curves.size()][];
    evenlySpaced = new boolean[curves.size()];
    for (int c = 0; c < segments.length; c++) {
      Curve curve = curves.get(c);
      int first = curves.indexOf(curve);
      evenlySpaced[c] = curve instanceof Curve.Sampled;
      segments[c] = first < c ? segments[first] : segments(knots(curve));
    }
  }

  private static double[] knots(Curve curve) {
    if (curve instanceof Curve.Sampled sampled) {
      return sampled.values();
    }
    double[] knots = new double[((ONE_BITS - FIRST_BITS) >> FRACTION_BITS) + 2];
    knots[0] = curve.apply(0);
    for (int i = 1; i < knots.length; i++) {
      knots[i] = curve.apply(Float.intBitsToFloat(FIRST_BITS + (i << FRACTION_BITS)));
    }
    return knots;
  }

  private static long[] segments(double[] knots) {
    long[] segments = new long[knots.length - 1];
    for (int i = 0; i < segments.length; i++) {
      float start = (float) knots[i];
      long rise = Float.floatToRawIntBits((float) knots[i + 1] - start);
      segments[i] = rise << 32 | Integer.toUnsignedLong(Float.floatToRawIntBits(start));
    }
    return segments;
  }

  @Override
  public void run(Block block) {
    int[] index = block.indices[0];
    for (int c = 0; c < segments.length; c++) {
      float[] plane = block.planes[c];
      if (evenlySpaced[c]) {
        Grid.split(plane, segments[c].length + 1, 1, Block.ZEROS, index, block.length);
      } else {
        splitByOctave(plane, index, block.length);
      }
      Grid.fetch(segments[c], index, block.fetched[0], block.length);
      follow(block.fetched[0], plane, block.length);
    }
  }

  private static void splitByOctave(float[] plane, int[] index, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      IntVector bits = FloatVector.fromArray(FLOATS, plane, i).reinterpretAsInts();
      IntVector position = bits.max(FIRST_BITS).min(ONE_BITS).sub(FIRST_BITS);
      position.lanewise(LSHR, FRACTION_BITS).intoArray(index, i);
      FloatVector fraction = (FloatVector) position.and((1 << FRACTION_BITS) - 1).convert(I2F, 0);
      fraction.mul(1f / (1 << FRACTION_BITS)).intoArray(plane, i);
    }
  }

  private static void follow(long[] segments, float[] plane, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      IntVector a = LongVector.fromArray(LONGS, segments, i).reinterpretAsInts();
      IntVector b = LongVector.fromArray(LONGS, segments, i + WIDTH / 2).reinterpretAsInts();
      FloatVector start = a.rearrange(EVEN).blend(b.rearrange(EVEN), UPPER).reinterpretAsFloats();
      FloatVector rise = a.rearrange(ODD).blend(b.rearrange(ODD), UPPER).reinterpretAsFloats();
      FloatVector.fromArray(FLOATS, plane, i).fma(rise, start).intoArray(plane, i);
    }
  }
}
