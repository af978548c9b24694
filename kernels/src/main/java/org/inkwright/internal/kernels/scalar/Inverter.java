package org.inkwright.internal.kernels.scalar;

import static org.inkwright.internal.kernels.stage.Neugebauer.MAX_INKS;

import java.util.Arrays;
import org.inkwright.internal.kernels.stage.Inversion;
import org.inkwright.internal.kernels.stage.Objective;

/** Runs an {@link Inversion}. It keeps working memory, so each thread needs its own. */
final class Inverter {
  private final BoundedStep bounded = new BoundedStep();
  private final Cost cost = new Cost();
  private final double[] preferred = new double[MAX_INKS];

  private final double[] trial = new double[MAX_INKS];
  private final double[] guided = new double[Objective.MAX_VALUES * (1 + MAX_INKS)];
  private final double[] shift = new double[Objective.MAX_VALUES];
  private final double[] miss = new double[Objective.MAX_VALUES];
  private final double[] lastMiss = new double[Objective.MAX_VALUES];
  private int values;
  private Quadratic here = new Quadratic();
  private Quadratic there = new Quadratic();

  /** An inversion with its pipelines ready to run. */
  record Job(Inversion stage, Evaluator model, Evaluator guide) {
    Job(Inversion stage) {
      this(stage, new Evaluator(stage.model()), new Evaluator(stage.guide()));
    }
  }

  void invert(Job job, double[] in, double[] inks, Evaluator.Scratch scratch) {
    int count = job.stage.outputs();
    values = job.stage.objective().values();
    System.arraycopy(in, 0, cost.target, 0, values);
    System.arraycopy(in, values, inks, 0, count);
    System.arraycopy(in, values + count, preferred, 0, count);
    job.stage.limits().enforce(inks);
    cost.aim(job.stage.objective());
    Arrays.fill(shift, 0);
    boolean settled = false;
    double relaxation = 1;
    for (int round = 0; ; round++) {
      if (measureMiss(job, inks, scratch) <= Inversion.SHIFT_TOLERANCE && settled) {
        return;
      }
      if (round == Inversion.ROUNDS) {
        job.stage.unsettled().increment();
        return;
      }
      relaxation = round < 2 ? 1 : relax(relaxation);
      for (int c = 0; c < values; c++) {
        shift[c] += relaxation * miss[c];
        lastMiss[c] = miss[c];
      }
      settled = descend(job, inks, scratch);
    }
  }

  /** Sets what the shifted guide misses of the model, and gives its square. */
  private double measureMiss(Job job, double[] inks, Evaluator.Scratch scratch) {
    job.model.run(inks, miss, 0, scratch);
    job.guide.run(inks, guided, 0, scratch);
    double squared = 0;
    for (int c = 0; c < values; c++) {
      miss[c] -= guided[c] + shift[c];
      squared += miss[c] * miss[c];
    }
    return squared;
  }

  /** Aitken's method: shifts that keep going one way grow, and shifts that swing shrink. */
  private double relax(double relaxation) {
    double along = 0;
    double squared = 1e-12;
    for (int c = 0; c < values; c++) {
      double change = lastMiss[c] - miss[c];
      along += lastMiss[c] * change;
      squared += change * change;
    }
    return Math.max(
        Inversion.LEAST_RELAXATION,
        Math.min(Inversion.MOST_RELAXATION, relaxation * along / squared));
  }

  /** Descends from inks at which the guide has just been run, and says whether it came to rest. */
  private boolean descend(Job job, double[] inks, Evaluator.Scratch scratch) {
    int count = job.stage.outputs();
    linearize(job.stage, inks, here);
    double factor = Inversion.FIRST_DAMPING;
    for (int step = 0; step < Inversion.STEPS; step++) {
      double damping = factor * (Math.sqrt(here.cost) + Inversion.LEAST_ERROR);
      bounded.take(here, damping, job.stage.limits(), inks, trial);
      double promise = here.fall(inks, trial, count);
      if (!(promise > job.stage.objective().tolerance() + Inversion.COST_NOISE * here.cost)) {
        return true;
      }
      job.guide.run(trial, guided, 0, scratch);
      linearize(job.stage, trial, there);
      double gain = (here.cost - there.cost) / promise;
      if (gain > 0) {
        System.arraycopy(trial, 0, inks, 0, count);
        Quadratic spare = here;
        here = there;
        there = spare;
      }
      if (gain > Inversion.GOOD_GAIN) {
        factor /= Inversion.DAMPING_STEP;
      } else if (!(gain > Inversion.POOR_GAIN)) {
        factor *= Inversion.DAMPING_STEP;
      }
    }
    return false;
  }

  /** From the guide's last results. */
  private void linearize(Inversion stage, double[] inks, Quadratic sum) {
    for (int c = 0; c < values; c++) {
      guided[c] += shift[c];
    }
    cost.linearize(stage.objective(), guided, stage.outputs(), sum);
    for (int i = 0; i < stage.outputs(); i++) {
      double pull = stage.pulls()[i];
      double gap = inks[i] - preferred[i];
      sum.cost += pull * gap * gap;
      sum.slope[i] += pull * gap;
      sum.curvature[i][i] += pull;
    }
  }
}
