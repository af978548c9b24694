package org.inkwright.internal.kernels.vector;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LT;
import static org.inkwright.internal.kernels.block.PlaneLoops.ONE_BITS;
import static org.inkwright.internal.kernels.block.PlaneLoops.ROUNDER;
import static org.inkwright.internal.kernels.vector.Lanes.FLOATS;
import static org.inkwright.internal.kernels.vector.Lanes.WIDTH;

import java.util.Arrays;
import java.util.List;
import jdk.incubator.vector.FloatVector;
import org.inkwright.internal.kernels.block.Block;
import org.inkwright.internal.kernels.block.Pass;
import org.inkwright.internal.kernels.block.PlaneLoops;
import org.inkwright.internal.kernels.stage.Density;
import org.inkwright.internal.kernels.stage.Sectors;

/**
 * From three planes of density to the number of each pixel's sector, by the boundaries of {@link
 * Sectors}. Hues here are in turns.
 */
final class HueSectors implements Pass {
  private static final int CYAN = 0;
  private static final int MAGENTA = 1;
  private static final int YELLOW = 2;
  private static final double DEGREES = 360;
  private static final float ROOT_TWO = (float) Math.sqrt(2);
  private static final float KNOTS_A_CHROMA = (float) (1 / Sectors.CHROMA_STEP);
  private static final float TURNS_A_RADIAN = (float) (1 / (2 * Math.PI));

  private final Pass toFactors = ModelPasses.of(Density.TO_FACTORS, List.of());

  /** For each ink, its hue at no chroma, and then the change from each knot to the next. */
  private final float[][] boundaries = new float[3][];

  HueSectors(double[][] hues) {
    for (int ink = 0; ink < boundaries.length; ink++) {
      boundaries[ink] = new float[hues[ink].length];
      for (int knot = 0; knot < hues[ink].length; knot++) {
        double change = hues[ink][knot] - (knot == 0 ? 0 : hues[ink][knot - 1]);
        boundaries[ink][knot] = (float) (Math.IEEEremainder(change, DEGREES) / DEGREES);
      }
    }
  }

  @Override
  public void run(Block block) {
    int length = block.length;
    toFactors.run(block);
    PlaneLoops loops = block.loops.planes();
    float[][] lab = block.planes;
    for (int c = 0; c < 3; c++) {
      loops.compress(lab[c], 1, length);
    }
    loops.toOpponents(lab[0], lab[1], lab[2], length);
    float[] chroma = block.floatScratch[0];
    float[] hue = block.floatScratch[1];
    toTangents(lab[1], lab[2], chroma, hue, length);
    toHues(lab[1], lab[2], hue, length);
    float[][] inkHues = block.spare;
    for (int ink = 0; ink < boundaries.length; ink++) {
      Arrays.fill(inkHues[ink], 0, length, boundaries[ink][0]);
      for (int knot = 1; knot < boundaries[ink].length; knot++) {
        addRamp(chroma, knot - 1, boundaries[ink][knot], inkHues[ink], length);
      }
    }
    turnFrom(inkHues[YELLOW], hue, length);
    turnFrom(inkHues[YELLOW], inkHues[CYAN], length);
    turnFrom(inkHues[YELLOW], inkHues[MAGENTA], length);
    choose(chroma, hue, inkHues[CYAN], inkHues[MAGENTA], block.planes[0], length);
  }

  /**
   * Finds the chroma C, and u = (|b| - |a|) / (√2 C + |a| + |b|). That is the tangent of half the
   * angle from the middle of the quadrant, and at most 0.42, so the series for its angle is short.
   */
  private static void toTangents(float[] as, float[] bs, float[] chroma, float[] us, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      FloatVector a = fromArray(FLOATS, as, i);
      FloatVector b = fromArray(FLOATS, bs, i);
      FloatVector radius = a.fma(a, b.mul(b)).sqrt();
      radius.intoArray(chroma, i);
      FloatVector below = radius.mul(ROOT_TWO).add(a.abs()).add(b.abs());
      b.abs().sub(a.abs()).div(below).intoArray(us, i);
    }
  }

  /** Turns each u into a hue, by Gregory's series to u^13, which is within 2e-7. */
  private static void toHues(float[] as, float[] bs, float[] hue, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      FloatVector u = fromArray(FLOATS, hue, i);
      FloatVector u2 = u.mul(u);
      FloatVector series = u2.mul(1f / 13).sub(1f / 11).mul(u2).add(1f / 9).mul(u2).sub(1f / 7);
      series = series.mul(u2).add(1f / 5).mul(u2).sub(1f / 3).mul(u2).add(1f);
      FloatVector angle = series.mul(u).mul(2 * TURNS_A_RADIAN).add(1f / 8);
      angle = angle.blend(angle.neg().add(1f / 2), fromArray(FLOATS, as, i).compare(LT, 0f));
      angle.blend(angle.neg(), fromArray(FLOATS, bs, i).compare(LT, 0f)).intoArray(hue, i);
    }
  }

  /** Adds as much of a change as each chroma has gone of the way from one knot to the next. */
  private static void addRamp(float[] chroma, float knot, float change, float[] hue, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      FloatVector past = fromArray(FLOATS, chroma, i).mul(KNOTS_A_CHROMA).sub(knot);
      FloatVector share = past.reinterpretAsInts().max(0).min(ONE_BITS).reinterpretAsFloats();
      share.mul(change).add(fromArray(FLOATS, hue, i)).intoArray(hue, i);
    }
  }

  /** Replaces each hue by how far it is round from another, 0..1. */
  private static void turnFrom(float[] start, float[] hue, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      FloatVector turn = fromArray(FLOATS, hue, i).sub(fromArray(FLOATS, start, i));
      FloatVector wholeTurns = turn.sub(1f / 2).add(ROUNDER).sub(ROUNDER);
      turn.sub(wholeTurns).intoArray(hue, i);
    }
  }

  /** Going round the hues from yellow come the colours that lack magenta, yellow and cyan. */
  private static void choose(
      float[] chroma, float[] hues, float[] cyan, float[] magenta, float[] sectors, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      FloatVector hue = fromArray(FLOATS, hues, i);
      broadcast(FLOATS, (float) CYAN)
          .blend((float) YELLOW, hue.compare(LT, fromArray(FLOATS, magenta, i)))
          .blend((float) MAGENTA, hue.compare(LT, fromArray(FLOATS, cyan, i)))
          .blend(
              (float) Sectors.NEUTRAL,
              fromArray(FLOATS, chroma, i).compare(LT, (float) Sectors.NEUTRAL_CHROMA))
          .intoArray(sectors, i);
    }
  }
}
