package org.inkwright.internal.kernels.vector;

import static org.inkwright.internal.kernels.stage.Neugebauer.MAX_INKS;
import static org.inkwright.internal.kernels.vector.PlaneMath.ONE;
import static org.inkwright.internal.kernels.vector.PlaneMath.ZERO;
import static org.inkwright.internal.kernels.vector.PlaneMath.constant;
import static org.inkwright.internal.kernels.vector.PlaneMath.plane;
import static org.inkwright.internal.kernels.vector.PlaneMath.planes;

import java.util.Arrays;
import org.inkwright.internal.kernels.block.Block;
import org.inkwright.internal.kernels.block.Pass;
import org.inkwright.internal.kernels.stage.Inversion;
import org.inkwright.internal.kernels.stage.Objective;

/**
 * Runs an {@link Inversion}, step for step as the reference does. Some pixels take several times as
 * long as others, so after each descent those that are done leave the block, and the rest close up.
 */
final class InversionPass implements Pass {
  private static final float[] SHIFT_TOLERANCE = constant(Inversion.SHIFT_TOLERANCE);
  private static final float[] POOR_GAIN = constant(Inversion.POOR_GAIN);
  private static final float[] GOOD_GAIN = constant(Inversion.GOOD_GAIN);
  private static final float[] RAISE = constant(Inversion.DAMPING_STEP);
  private static final float[] LOWER = constant(1 / Inversion.DAMPING_STEP);
  private static final float[] LEAST_RELAXATION = constant(Inversion.LEAST_RELAXATION);
  private static final float[] MOST_RELAXATION = constant(Inversion.MOST_RELAXATION);

  private final Inversion stage;
  private final Branch model;
  private final Branch guide;

  InversionPass(Inversion stage) {
    this.stage = stage;
    model = new Branch(stage.model());
    guide = new Branch(stage.guide());
  }

  @Override
  public void run(Block block) {
    block.extra(Inverter.class, Inverter::new).invert(this, block);
  }

  /** One thread's working memory. */
  static final class Inverter {
    private final PlaneMath math = new PlaneMath();
    private final BoundedSteps bounded = new BoundedSteps(math);
    private final Quadratics here = new Quadratics(math);
    private final Quadratics there = new Quadratics(math);

    private final Costs costs = new Costs(math);
    private int values;

    // What a pixel carries, with its target, from one descent to the next.

    private final float[][] inks = planes(MAX_INKS);
    private final float[][] preferred = planes(MAX_INKS);
    private final float[][] shift = planes(Objective.MAX_VALUES);
    private final float[][] miss = planes(Objective.MAX_VALUES);
    private final float[][] lastMiss = planes(Objective.MAX_VALUES);
    private final float[] relaxation = plane();
    private final float[][][] byValue = {costs.target, shift, miss, lastMiss};

    /** For each lane, its pixel's place in the block. */
    private final int[] place = new int[Block.SIZE];

    private final int[] kept = new int[Block.SIZE];
    private int pixels;

    private final float[][] guided = planes(Objective.MAX_VALUES * (1 + MAX_INKS));
    private final float[][] trial = planes(MAX_INKS);
    private final float[] descending = plane();
    private final float[] factor = plane();
    private final float[] promise = plane();
    private final float[] first = plane();
    private final float[] second = plane();

    void invert(InversionPass pass, Block block) {
      Inversion stage = pass.stage;
      load(stage, block);
      for (int round = 0; ; round++) {
        float[] unfinished = measureMiss(pass, block);
        dismissFinished(unfinished, block.planes, stage.outputs());
        if (pixels == 0 || round == Inversion.ROUNDS) {
          stage.unsettled().add(pixels);
          return;
        }
        if (round >= 2) {
          relax();
        }
        for (int c = 0; c < values; c++) {
          math.addProduct(shift[c], relaxation, math.set(lastMiss[c], miss[c]));
        }
        descend(pass, block);
      }
    }

    private void load(Inversion stage, Block block) {
      int count = stage.outputs();
      values = stage.objective().values();
      pixels = block.pixels;
      math.length = block.length;
      for (int c = 0; c < values; c++) {
        math.set(costs.target[c], block.planes[c]);
        math.set(shift[c], ZERO);
      }
      for (int i = 0; i < count; i++) {
        math.set(inks[i], block.planes[values + i]);
        math.set(preferred[i], block.planes[values + count + i]);
      }
      for (int lane = 0; lane < pixels; lane++) {
        place[lane] = lane;
      }
      math.set(relaxation, ONE);
      math.set(descending, ONE);
      bounded.setLimits(stage.limits());
      bounded.enforce(inks);
    }

    /** Sets what the shifted guide misses of the model, and flags the pixels that must go on. */
    private float[] measureMiss(InversionPass pass, Block block) {
      pass.model.run(block, pixels, inks, miss, 0);
      pass.guide.run(block, pixels, inks, guided, 0);
      math.set(first, ZERO);
      for (int c = 0; c < values; c++) {
        math.subtract(miss[c], miss[c], math.add(second, guided[c], shift[c]));
        math.addProduct(first, miss[c], miss[c]);
      }
      return math.choose(first, first, SHIFT_TOLERANCE, ONE, descending);
    }

    /** Hands out every pixel's inks so far, and keeps only the unfinished ones. */
    private void dismissFinished(float[] unfinished, float[][] results, int count) {
      int left = 0;
      for (int lane = 0; lane < pixels; lane++) {
        for (int i = 0; i < count; i++) {
          results[i][place[lane]] = inks[i][lane];
        }
        kept[left] = lane;
        place[left] = place[lane];
        left += (int) unfinished[lane];
      }
      if (left < pixels) {
        for (float[][] planes : byValue) {
          closeUp(planes, values, left);
        }
        closeUp(inks, count, left);
        closeUp(preferred, count, left);
        closeUp(guided, values * (1 + count), left);
        closeUp(relaxation, left);
      }
      pixels = left;
      math.length = Block.lengthOf(left);
    }

    private void closeUp(float[][] planes, int count, int left) {
      for (int c = 0; c < count; c++) {
        closeUp(planes[c], left);
      }
    }

    private void closeUp(float[] plane, int left) {
      for (int lane = 0; lane < left; lane++) {
        plane[lane] = plane[kept[lane]];
      }
    }

    private void relax() {
      float[] along = math.set(first, ZERO);
      float[] squared = math.line(second, ZERO, 0, 1e-12);
      for (int c = 0; c < values; c++) {
        float[] change = math.subtract(promise, lastMiss[c], miss[c]);
        math.addProduct(along, lastMiss[c], change);
        math.addProduct(squared, change, change);
      }
      math.multiply(relaxation, relaxation, math.divide(along, along, squared));
      math.min(relaxation, math.max(relaxation, relaxation, LEAST_RELAXATION), MOST_RELAXATION);
    }

    /** Leaves flagged as descending the pixels that did not come to rest. */
    private void descend(InversionPass pass, Block block) {
      int count = pass.stage.outputs();
      costs.aim(pass.stage.objective());
      linearize(pass.stage, inks, here);
      math.line(factor, ZERO, 0, Inversion.FIRST_DAMPING);
      Arrays.fill(math.set(descending, ONE), pixels, math.length, 0);
      for (int step = 0; step < Inversion.STEPS; step++) {
        float[] damping = math.line(first, math.sqrt(first, here.cost), 1, Inversion.LEAST_ERROR);
        bounded.take(
            descending, here, math.multiply(damping, damping, factor), inks, trial, promise);
        float[] worthwhile =
            math.line(first, here.cost, Inversion.COST_NOISE, pass.stage.objective().tolerance());
        if (math.count(math.choose(descending, promise, worthwhile, descending, ZERO)) == 0) {
          return;
        }
        pass.guide.runWhere(block, descending, pixels, trial, guided);
        linearize(pass.stage, trial, there);
        float[] gain = math.divide(first, math.subtract(first, here.cost, there.cost), promise);
        float[] accepted = math.choose(second, gain, ZERO, descending, ZERO);
        here.setWhere(accepted, there, count);
        for (int i = 0; i < count; i++) {
          math.setWhere(inks[i], accepted, trial[i]);
        }
        math.choose(
            second, gain, GOOD_GAIN, LOWER, math.choose(second, gain, POOR_GAIN, ONE, RAISE));
        math.setWhere(factor, descending, math.multiply(second, second, factor));
      }
    }

    private void linearize(Inversion stage, float[][] at, Quadratics sum) {
      int count = stage.outputs();
      for (int c = 0; c < values; c++) {
        math.add(guided[c], guided[c], shift[c]);
      }
      costs.linearize(stage.objective(), guided, count, sum);
      for (int i = 0; i < count; i++) {
        float[] gap = math.subtract(first, at[i], preferred[i]);
        float[] pulled = math.line(second, gap, stage.pulls()[i], 0);
        math.addProduct(sum.cost, pulled, gap);
        math.add(sum.slope[i], sum.slope[i], pulled);
        math.line(sum.curvature[i][i], sum.curvature[i][i], 1, stage.pulls()[i]);
      }
    }
  }
}
