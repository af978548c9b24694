package org.inkwright.internal.kernels.pass;

import static org.inkwright.internal.kernels.block.PlaneLoops.FIRST_BITS;
import static org.inkwright.internal.kernels.block.PlaneLoops.FRACTION_BITS;
import static org.inkwright.internal.kernels.block.PlaneLoops.ONE_BITS;

import java.util.List;
import org.inkwright.internal.kernels.block.Block;
import org.inkwright.internal.kernels.block.Pass;
import org.inkwright.internal.kernels.stage.Curve;
import org.inkwright.internal.kernels.stage.Curves;

/**
 * Runs {@link Curves} in place, as tables of straight segments.
 *
 * <p>A sampled curve keeps its own segments. Any other is cut into equally many segments per
 * octave, found from the float's bits, because power laws bend most where values are smallest.
 */
final class CurvesPass implements Pass {
  /** For each channel, the value at the ends of each segment. */
  private final float[][] knots;

  private final boolean[] evenlySpaced;

  CurvesPass(Curves stage) {
    List<Curve> curves = stage.curves();
    knots = new float[curves.size()][];
    evenlySpaced = new boolean[curves.size()];
    for (int c = 0; c < knots.length; c++) {
      Curve curve = curves.get(c);
      int first = curves.indexOf(curve);
      evenlySpaced[c] = curve instanceof Curve.Sampled;
      knots[c] = first < c ? knots[first] : knots(curve);
    }
  }

  private static float[] knots(Curve curve) {
    if (curve instanceof Curve.Sampled sampled) {
      float[] knots = new float[sampled.values().length];
      for (int i = 0; i < knots.length; i++) {
        knots[i] = (float) sampled.values()[i];
      }
      return knots;
    }
    float[] knots = new float[((ONE_BITS - FIRST_BITS) >> FRACTION_BITS) + 2];
    knots[0] = (float) curve.apply(0);
    for (int i = 1; i < knots.length; i++) {
      knots[i] = (float) curve.apply(Float.intBitsToFloat(FIRST_BITS + (i << FRACTION_BITS)));
    }
    return knots;
  }

  @Override
  public void run(Block block) {
    int[] index = block.indices[0];
    for (int c = 0; c < knots.length; c++) {
      float[] plane = block.planes[c];
      if (evenlySpaced[c]) {
        block.loops.tables().split(plane, knots[c].length, 1, Block.ZEROS, index, block.length);
      } else {
        block.loops.planes().splitByOctave(plane, index, block.length);
      }
      follow(knots[c], index, plane, block.length);
    }
  }

  private static void follow(float[] knots, int[] index, float[] plane, int length) {
    for (int i = 0; i < length; i++) {
      float start = knots[index[i]];
      plane[i] = plane[i] * (knots[index[i] + 1] - start) + start;
    }
  }
}
