package org.inkwright.internal.kernels.stage;

import java.util.concurrent.atomic.LongAdder;

/**
 * Finds the inks that print a colour, or the nearest colour that the inks can print. It takes the
 * target's values, then the inks to start from, then the inks that are preferred.
 *
 * <p>It minimises an objective, plus each ink's squared distance from its preferred amount times
 * its pull, within a ceiling for each ink and one for their total.
 *
 * <p>The steps are those of a damped Gauss-Newton descent on the guide, a cheap likeness of the
 * model whose derivatives are known. After each descent the model itself is run once, the guide is
 * shifted by what it missed, and it descends again (defect correction). So the answer is the
 * model's, whatever kind that is, at the cost of a few runs of it.
 *
 * @param model from inks to the objective's values, all on about the scale of CIELAB
 * @param guide from inks to nearly those values, and then their derivatives by each ink in turn
 * @param pulls what a whole solid of each ink away from the preferred costs
 * @param unsettled counts the colours for which it ran out of steps; they get the best inks so far
 */
public record Inversion(
    Pipeline model,
    Pipeline guide,
    Objective objective,
    double[] pulls,
    InkLimits limits,
    LongAdder unsettled)
    implements Stage {
  /** The most descents, and the most steps in each. */
  public static final int ROUNDS = 12;

  public static final int STEPS = 30;

  /** The guide has caught up with the model when it misses by no more than this, squared. */
  public static final double SHIFT_TOLERANCE = 4e-4;

  /** About the share of a cost that is rounding, in single precision. */
  public static final double COST_NOISE = 1e-5;

  /**
   * Damping is a factor times the size of the error, since that is how the curvature that
   * Gauss-Newton leaves out grows. This is the factor at first.
   */
  public static final double FIRST_DAMPING = 2;

  /** Added to the size of the error, so that damping can always be raised. */
  public static final double LEAST_ERROR = 0.02;

  /** A step that gains less than this share of its promise raises the damping. */
  public static final double POOR_GAIN = 0.3;

  /** One that gains more than this lowers it. */
  public static final double GOOD_GAIN = 0.75;

  /** By this factor, either way. */
  public static final double DAMPING_STEP = 4;

  /** The range of Aitken's factor, by which a shift is lengthened or shortened. */
  public static final double LEAST_RELAXATION = 0.1;

  public static final double MOST_RELAXATION = 3;

  /** Checks that the parts are for the same inks. */
  public Inversion {
    int inks = pulls.length;
    if (inks > Neugebauer.MAX_INKS
        || model.inputs() != inks
        || model.outputs() != objective.values()
        || objective.values() > Objective.MAX_VALUES
        || guide.inputs() != inks
        || guide.outputs() != objective.values() * (1 + inks)
        || limits.ceilings().length != inks) {
      throw new IllegalArgumentException(
          "the parts of an inversion are not all for " + inks + " inks");
    }
  }

  /** The same with another counter. */
  public Inversion countingIn(LongAdder other) {
    return new Inversion(model, guide, objective, pulls, limits, other);
  }

  @Override
  public int inputs() {
    return objective.values() + 2 * pulls.length;
  }

  @Override
  public int outputs() {
    return pulls.length;
  }

  @Override
  public String toString() {
    return "inversion of (" + model + ")";
  }
}
