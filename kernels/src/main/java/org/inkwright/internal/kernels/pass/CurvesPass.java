package org.inkwright.internal.kernels.pass;

import static org.inkwright.internal.kernels.block.PlaneLoops.ONE_BITS;
import static org.inkwright.internal.kernels.block.TableLoops.FIRST_BITS;
import static org.inkwright.internal.kernels.block.TableLoops.FRACTION_BITS;

import java.util.List;
import org.inkwright.internal.kernels.block.Block;
import org.inkwright.internal.kernels.block.Pass;
import org.inkwright.internal.kernels.block.TableLoops;
import org.inkwright.internal.kernels.stage.Curve;
import org.inkwright.internal.kernels.stage.Curves;

/**
 * Runs {@link Curves} in place, as tables of straight segments.
 *
 * <p>A sampled curve keeps its own segments. Any other is cut into equally many segments per
 * octave, found from the float's bits, because power laws bend most where values are smallest.
 */
public final class CurvesPass implements Pass {
  private final long[][] segments;
  private final boolean[] evenlySpaced;

  CurvesPass(Curves stage) {
    List<Curve> curves = stage.curves();
    segments = new long[curves.size()][];
    evenlySpaced = new boolean[curves.size()];
    for (int c = 0; c < segments.length; c++) {
      Curve curve = curves.get(c);
      evenlySpaced[c] = curve instanceof Curve.Sampled;
      if (stage.repeats(c)) {
        segments[c] = segments[c - 1];
      } else {
        segments[c] = curve instanceof Curve.Sampled sampled ? evenly(sampled) : byOctave(curve);
      }
    }
  }

  private static long[] evenly(Curve.Sampled curve) {
    double[] values = curve.values();
    long[] segments = new long[values.length - 1];
    for (int i = 0; i < segments.length; i++) {
      segments[i] =
          TableLoops.segment((float) values[i], (float) values[i + 1] - (float) values[i]);
    }
    return segments;
  }

  /** A curve's segments by octave. The last is flat, and is there for 1 alone. */
  public static long[] byOctave(Curve curve) {
    long[] segments = new long[((ONE_BITS - FIRST_BITS) >> FRACTION_BITS) + 1];
    float start = (float) curve.apply(0);
    for (int i = 0; i < segments.length; i++) {
      float end =
          (float) curve.apply(Float.intBitsToFloat(FIRST_BITS + ((i + 1) << FRACTION_BITS)));
      segments[i] = TableLoops.segment(start, (end - start) / (1 << FRACTION_BITS));
      start = end;
    }
    return segments;
  }

  @Override
  public void run(Block block) {
    TableLoops loops = block.loops.tables();
    for (int c = 0; c < segments.length; c++) {
      if (evenlySpaced[c]) {
        loops.followEvenly(segments[c], block.planes[c], block);
      } else {
        loops.followByOctave(segments[c], block.planes[c], block);
      }
    }
  }
}
