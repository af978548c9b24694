package org.inkwright.internal.kernels.pass;

import org.inkwright.internal.kernels.block.Block;
import org.inkwright.internal.kernels.block.Pass;
import org.inkwright.internal.kernels.block.TableLoops;
import org.inkwright.internal.kernels.stage.Curve;
import org.inkwright.internal.kernels.stage.Curves;

/**
 * Runs {@link Curves} in place, as tables of straight segments. A sampled curve keeps its own
 * segments, and any other becomes an {@link OctaveCurve}.
 */
final class CurvesPass implements Pass {
  // Each channel has an entry in one of these, and null in the other.
  private final long[][] evenSegments;
  private final OctaveCurve[] octaveCurves;

  CurvesPass(Curves stage) {
    evenSegments = new long[stage.inputs()][];
    octaveCurves = new OctaveCurve[stage.inputs()];
    for (int c = 0; c < evenSegments.length; c++) {
      Curve curve = stage.curves().get(c);
      if (stage.repeats(c)) {
        evenSegments[c] = evenSegments[c - 1];
        octaveCurves[c] = octaveCurves[c - 1];
      } else if (curve instanceof Curve.Sampled sampled) {
        evenSegments[c] = evenly(sampled);
      } else {
        octaveCurves[c] = OctaveCurve.of(curve);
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

  @Override
  public void run(Block block) {
    for (int c = 0; c < evenSegments.length; c++) {
      if (evenSegments[c] != null) {
        block.loops.tables().followEvenly(evenSegments[c], block.planes[c], block);
      } else {
        octaveCurves[c].follow(block.planes[c], block);
      }
    }
  }
}
