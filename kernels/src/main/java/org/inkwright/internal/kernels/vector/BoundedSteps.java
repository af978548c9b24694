package org.inkwright.internal.kernels.vector;

import static org.inkwright.internal.kernels.stage.Neugebauer.MAX_INKS;
import static org.inkwright.internal.kernels.vector.PlaneMath.ONE;
import static org.inkwright.internal.kernels.vector.PlaneMath.ZERO;
import static org.inkwright.internal.kernels.vector.PlaneMath.plane;
import static org.inkwright.internal.kernels.vector.PlaneMath.planes;

import org.inkwright.internal.kernels.block.Block;
import org.inkwright.internal.kernels.stage.InkLimits;

/**
 * The vector form of the reference's {@code BoundedStep}, which explains the method. Flags stand in
 * for branches, and a pixel that has finished keeps still while the others go on.
 */
final class BoundedSteps {
  private static final float[] RELEASE_SLOPE = PlaneMath.constant(InkLimits.RELEASE_SLOPE);

  private final PlaneMath math;
  private final float[][] ceilings = planes(MAX_INKS);
  private final float[] total = plane();
  private int inks;

  private final float[][] moved = planes(MAX_INKS);
  private final float[][] free = planes(MAX_INKS);
  private final float[][] move = planes(MAX_INKS);
  private final float[][] giving = planes(MAX_INKS);
  private final float[][] reach = planes(MAX_INKS);
  private final float[][] reciprocal = planes(MAX_INKS);
  private final float[][][] lower = new float[MAX_INKS][MAX_INKS][Block.SIZE];

  /** The present row of L, times D. */
  private final float[][] scaled = planes(MAX_INKS);

  private final float[] pressure = plane();
  private final float[] share = plane();
  private final float[] going = plane();
  private final float[] first = plane();
  private final float[] second = plane();

  BoundedSteps(PlaneMath math) {
    this.math = math;
  }

  void setLimits(InkLimits limits) {
    inks = limits.ceilings().length;
    math.line(total, ZERO, 0, Math.min(limits.total(), 2 * inks));
    for (int i = 0; i < inks; i++) {
      math.line(ceilings[i], ZERO, 0, limits.ceilings()[i]);
    }
  }

  /** As {@link InkLimits#enforce}. */
  void enforce(float[][] at) {
    math.set(first, ZERO);
    for (int i = 0; i < inks; i++) {
      math.add(first, first, math.min(at[i], math.max(at[i], at[i], ZERO), ceilings[i]));
    }
    math.min(first, math.divide(first, total, first), ONE);
    for (int i = 0; i < inks; i++) {
      math.multiply(at[i], at[i], first);
    }
  }

  /** Steps the flagged pixels, and sets how far each one's cost should fall. */
  void take(
      float[] flags,
      Quadratics cost,
      float[] damping,
      float[][] from,
      float[][] to,
      float[] promise) {
    for (int i = 0; i < inks; i++) {
      math.set(to[i], from[i]);
      math.choose(
          free[i], from[i], ZERO, math.choose(first, ceilings[i], from[i], ONE, ZERO), ZERO);
    }
    math.set(pressure, ZERO);
    math.set(share, ONE);
    math.set(going, flags);
    for (int pass = 0; pass < InkLimits.PASSES; pass++) {
      measure(from, to);
      for (int i = 0; i < inks; i++) {
        math.subtractProduct(
            math.subtract(move[i], ZERO, cost.slopeAfter(first, i, moved, inks)),
            damping,
            moved[i]);
      }
      float[] unfinished = release(to);
      if (pass > 0 && math.count(math.multiply(going, going, unfinished)) == 0) {
        break;
      }
      factor(cost, damping);
      aim(to);
      advance(to);
    }
    enforce(to);
    measure(from, to);
    math.set(promise, ZERO);
    for (int i = 0; i < inks; i++) {
      math.subtractProduct(
          promise,
          moved[i],
          math.add(first, cost.slopeAfter(first, i, moved, inks), cost.slope[i]));
    }
  }

  private void measure(float[][] from, float[][] to) {
    for (int i = 0; i < inks; i++) {
      math.subtract(moved[i], to[i], from[i]);
    }
  }

  /** Flags the pixels that were stopped short, or that had an ink released. */
  private float[] release(float[][] at) {
    float[] unfinished = math.choose(scaled[0], ONE, share, ONE, ZERO);
    for (int i = 0; i < inks; i++) {
      float[] pull = math.subtract(first, move[i], pressure);
      float[] released = math.choose(second, room(second, at, i, pull), ZERO, ONE, ZERO);
      math.choose(released, math.abs(pull, pull), RELEASE_SLOPE, released, ZERO);
      math.choose(released, share, free[i], released, ZERO);
      math.choose(released, ONE, share, ZERO, released);
      math.add(free[i], free[i], released);
      math.max(unfinished, unfinished, released);
    }
    return unfinished;
  }

  private float[] room(float[] out, float[][] at, int ink, float[] direction) {
    return math.choose(out, direction, ZERO, math.subtract(out, ceilings[ink], at[ink]), at[ink]);
  }

  private void factor(Quadratics cost, float[] damping) {
    for (int i = 0; i < inks; i++) {
      for (int j = 0; j <= i; j++) {
        float[] rest = math.set(scaled[j], cost.curvature[i][j]);
        for (int k = 0; k < j; k++) {
          math.subtractProduct(rest, scaled[k], lower[j][k]);
        }
        if (j < i) {
          math.multiply(lower[i][j], rest, reciprocal[j]);
        } else {
          math.divide(reciprocal[i], free[i], math.add(rest, math.max(rest, rest, ZERO), damping));
        }
      }
    }
  }

  private void solve(float[][] x) {
    for (int i = 0; i < inks; i++) {
      for (int k = 0; k < i; k++) {
        math.subtractProduct(x[i], lower[i][k], x[k]);
      }
    }
    for (int i = inks - 1; i >= 0; i--) {
      math.multiply(x[i], x[i], reciprocal[i]);
      for (int k = i + 1; k < inks; k++) {
        math.subtractProduct(x[i], lower[k][i], x[k]);
      }
    }
  }

  private void aim(float[][] at) {
    for (int i = 0; i < inks; i++) {
      math.set(giving[i], ONE);
    }
    solve(move);
    solve(giving);
    float[] excess = math.subtract(first, ZERO, total);
    float[] give = math.set(second, ZERO);
    for (int i = 0; i < inks; i++) {
      math.add(excess, math.add(excess, excess, at[i]), move[i]);
      math.add(give, give, giving[i]);
    }
    math.choose(
        pressure, give, ZERO, math.max(excess, math.divide(excess, excess, give), ZERO), ZERO);
    for (int i = 0; i < inks; i++) {
      math.choose(move[i], going, ZERO, math.subtractProduct(move[i], pressure, giving[i]), ZERO);
    }
  }

  private void advance(float[][] at) {
    math.set(share, ONE);
    for (int i = 0; i < inks; i++) {
      // An ink that stays where it is reaches infinity or NaN, and neither is the lesser.
      math.divide(reach[i], room(reach[i], at, i, move[i]), math.abs(first, move[i]));
      math.min(share, math.min(reach[i], reach[i], ONE), share);
    }
    for (int i = 0; i < inks; i++) {
      float[] stopped =
          math.choose(first, reach[i], share, ZERO, math.choose(first, ONE, share, ONE, ZERO));
      math.addProduct(at[i], share, move[i]);
      math.setWhere(at[i], stopped, math.choose(second, move[i], ZERO, ceilings[i], ZERO));
      math.setWhere(free[i], stopped, ZERO);
    }
  }
}
