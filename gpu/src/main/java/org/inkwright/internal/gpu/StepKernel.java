package org.inkwright.internal.gpu;

import org.inkwright.internal.kernels.stage.Neugebauer;

/** The device's form of the reference's {@code BoundedStep}, which explains the method. */
abstract class StepKernel extends StageKernel {
  protected static final int INKS = Neugebauer.MAX_INKS;

  /** A quadratic is its cost, then a slope for each ink, and then the rows of its curvature. */
  protected static final int SLOPE = 1;

  protected static final int CURVATURE = SLOPE + INKS;
  protected static final int QUADRATIC = CURVATURE + INKS * INKS;

  /** Where an inversion's constants have its limits. */
  protected static final int TOTAL = 4;

  protected static final int CEILINGS = 5;

  private static final float RELEASE_SLOPE = (float) Tuning.RELEASE_SLOPE;

  /** Two: one at the inks, and one at the trial. */
  @PrivateMemorySpace(2 * QUADRATIC)
  protected float[] quadratics = new float[2 * QUADRATIC];

  @PrivateMemorySpace(INKS)
  protected float[] inks = new float[INKS];

  @PrivateMemorySpace(INKS)
  protected float[] trial = new float[INKS];

  /** 1 for an ink that is free, and 0 for one that is held at a bound. */
  @PrivateMemorySpace(INKS)
  protected float[] free = new float[INKS];

  /** The move, and then how the inks give way. */
  @PrivateMemorySpace(2 * INKS)
  protected float[] moves = new float[2 * INKS];

  /** L below the diagonal, and D on it. */
  @PrivateMemorySpace(INKS * INKS)
  protected float[] factors = new float[INKS * INKS];

  /** Sets the trial to the best inks by a quadratic, and gives how far its cost falls to there. */
  protected float step(int quadratic, float damping, int count, int limits) {
    for (int i = 0; i < count; i++) {
      trial[i] = inks[i];
      free[i] = min(inks[i], constants[limits + CEILINGS + i] - inks[i]) > 0f ? 1f : 0f;
    }
    float pressure = 0f;
    float share = 1f;
    int pass = 0;
    while (pass < Tuning.PASSES) {
      int released = release(quadratic, damping, pressure, share, count, limits);
      if (pass > 0 && share == 1f && released == 0) {
        pass = Tuning.PASSES;
      } else {
        factor(quadratic, damping, count);
        pressure = aim(count, limits);
        share = advance(count, limits);
        pass += 1;
      }
    }
    enforce(count, limits);
    float fall = 0f;
    for (int j = 0; j < count; j++) {
      fall -=
          (trial[j] - inks[j])
              * (quadratics[quadratic + SLOPE + j] + slopeAtTrial(quadratic, j, count));
    }
    return fall;
  }

  /** Brings the trial within the limits. */
  protected void enforce(int count, int limits) {
    float sum = 0f;
    for (int i = 0; i < count; i++) {
      trial[i] = min(unit(trial[i]), constants[limits + CEILINGS + i]);
      sum += trial[i];
    }
    for (int j = 0; j < count; j++) {
      trial[j] = trial[j] * min(1f, constants[limits + TOTAL] / sum);
    }
  }

  protected float slopeAtTrial(int quadratic, int ink, int count) {
    float sum = quadratics[quadratic + SLOPE + ink];
    for (int j = 0; j < count; j++) {
      sum += quadratics[quadratic + CURVATURE + ink * INKS + j] * (trial[j] - inks[j]);
    }
    return sum;
  }

  /** Sets both right-hand sides, and after a whole move, frees the inks that pull off a bound. */
  protected int release(
      int quadratic, float damping, float pressure, float share, int count, int limits) {
    int released = 0;
    for (int i = 0; i < count; i++) {
      moves[i] = -slopeAtTrial(quadratic, i, count) - damping * (trial[i] - inks[i]);
      moves[INKS + i] = 1f;
      float pull = moves[i] - pressure;
      if (share == 1f && free[i] == 0f && abs(pull) > RELEASE_SLOPE && room(i, pull, limits) > 0f) {
        free[i] = 1f;
        released += 1;
      }
    }
    return released;
  }

  protected float room(int ink, float direction, int limits) {
    return direction > 0f ? constants[limits + CEILINGS + ink] - trial[ink] : trial[ink];
  }

  protected void factor(int quadratic, float damping, int count) {
    for (int i = 0; i < count; i++) {
      for (int j = 0; j <= i; j++) {
        float rest = quadratics[quadratic + CURVATURE + i * INKS + j];
        for (int k = 0; k < j; k++) {
          rest -= factors[i * INKS + k] * factors[j * INKS + k] * factors[k * INKS + k];
        }
        if (j < i) {
          factors[i * INKS + j] = rest * free[j] / factors[j * INKS + j];
        } else {
          factors[i * INKS + i] = max(rest, 0f) + damping;
        }
      }
    }
  }

  protected void solve(int first, int count) {
    for (int i = 0; i < count; i++) {
      for (int k = 0; k < i; k++) {
        moves[first + i] = moves[first + i] - factors[i * INKS + k] * moves[first + k];
      }
    }
    for (int row = count - 1; row >= 0; row--) {
      float x = moves[first + row] * free[row] / factors[row * INKS + row];
      for (int later = row + 1; later < count; later++) {
        x -= factors[later * INKS + row] * moves[first + later];
      }
      moves[first + row] = x;
    }
  }

  /** Gives the pressure that keeps the total. */
  protected float aim(int count, int limits) {
    solve(0, count);
    solve(INKS, count);
    float excess = -constants[limits + TOTAL];
    float give = 0f;
    for (int i = 0; i < count; i++) {
      excess += trial[i] + moves[i];
      give += moves[INKS + i];
    }
    float pressure = give > 0f ? max(0f, excess / give) : 0f;
    for (int j = 0; j < count; j++) {
      moves[j] = moves[j] - pressure * moves[INKS + j];
    }
    return pressure;
  }

  /** Gives the share of the move that the bounds allowed. */
  protected float advance(int count, int limits) {
    float share = 1f;
    for (int i = 0; i < count; i++) {
      moves[INKS + i] = min(1f, room(i, moves[i], limits) / abs(moves[i]));
      share = min(share, moves[INKS + i]);
    }
    for (int j = 0; j < count; j++) {
      trial[j] = trial[j] + share * moves[j];
      if (share < 1f && moves[INKS + j] <= share) {
        free[j] = 0f;
        trial[j] = moves[j] > 0f ? constants[limits + CEILINGS + j] : 0f;
      }
    }
    return share;
  }
}
