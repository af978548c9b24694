package org.inkwright.internal.invert;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.inkwright.internal.kernels.stage.Curve;
import org.inkwright.internal.kernels.stage.Nearness;
import org.inkwright.internal.kernels.stage.Stage;
import org.inkwright.internal.math.Sampling;
import org.inkwright.invert.BlackGeneration;

/**
 * Plans the inks for every colour, on a coarse grid. The plan is where each pixel's solve starts,
 * and it settles what the colour leaves open: how much black, and how much of each extra ink.
 *
 * <p>Rules give the first draft. Near the gamut's surface a colour has few ways to be printed, or
 * one, and a rule that disagreed would make the plates swing there. So what the colours force on
 * the draft is spread into their neighbourhood, again and again, until the plan leads up to it.
 */
final class InkPlan {
  /** Enough to settle the black, and too little to cost any colour. */
  static final double GENTLE_PULL = 0.3;

  /** Firm, so that a plate does not swing from end to end to gain a ΔE or two near the surface. */
  static final double EXTRA_PULL = 400;

  private static final int SPREADS = 5;

  /** An extra ink comes in at hues within 70° of its own, and fully within 15°. */
  private static final double FAR_HUE = Math.cos(Math.toRadians(70));

  private static final double NEAR_HUE = Math.cos(Math.toRadians(15));

  private final Press press;
  private final Nearness nearness;
  private final BlackGeneration generation;
  private final double extraStart;
  private final double blackPoint;

  InkPlan(
      Press press,
      Nearness nearness,
      BlackGeneration generation,
      double extraStart,
      double blackPoint) {
    this.press = press;
    this.nearness = nearness;
    this.generation = generation;
    this.extraStart = extraStart;
    this.blackPoint = blackPoint;
  }

  /** Stages from Jab to inks. */
  List<Stage> stages() {
    double[][] nearest =
        JabGrid.map(
            node -> press.samples[Sampling.nearest(press.sampleColors, JabGrid.COLORS[node])]);
    double[][] inks = solve(JabGrid.COLORS, nearest, nearest, GENTLE_PULL);
    // Where a colour is about as near to two parts of the surface, its neighbours decide.
    inks = JabGrid.blur(inks, 2);
    inks = solve(JabGrid.COLORS, inks, inks, GENTLE_PULL);
    return JabGrid.lookUp(press.inks <= 3 ? inks : followRules(inks));
  }

  private double[][] followRules(double[][] first) {
    double[][] printed = press.bulk.apply(press.guide.colors().stages(), first);
    double[][] greediest = JabGrid.map(node -> rule(printed[node], 1));
    double[][] most = solve(printed, solve(printed, first, greediest, 500), greediest, 15);
    double[][] draft =
        JabGrid.map(node -> rule(printed[node], black(most, node, printed[node][0])));
    double[][] inks = solve(printed, most, draft, 100);
    double[][] plan = draft;
    for (int spread = 0; spread < SPREADS; spread++) {
      inks = solve(JabGrid.COLORS, inks, plan, 3);
      plan = spread(draft, inks);
    }
    return plan;
  }

  /**
   * The draft plus its blurred corrections, with the primaries as they were solved. The greys keep
   * the draft, which was made for them.
   */
  private double[][] spread(double[][] draft, double[][] inks) {
    double[][] forced = JabGrid.map(node -> each(ink -> inks[node][ink] - draft[node][ink]));
    double[][] near = JabGrid.blur(forced, 1);
    // An extra ink can look almost like a mix of two others, and takes over from them in a flash.
    double[][] far = press.inks > 4 ? JabGrid.blur(forced, 6) : near;
    return JabGrid.map(
        node -> {
          double chroma = Jab.chroma(JabGrid.COLORS[node]);
          return each(
              ink ->
                  press.roles.isExtra(ink)
                      ? draft[node][ink]
                          + far[node][ink]
                              * ease(0, 24, chroma)
                              * ease(-0.2, FAR_HUE, alignment(JabGrid.COLORS[node], ink))
                      : ink == press.roles.black()
                          ? draft[node][ink] + near[node][ink] * onset(chroma)
                          : inks[node][ink]);
        });
  }

  private double[][] solve(
      double[][] targets, double[][] starts, double[][] preferred, double pull) {
    return press.solve(
        press.roughInversion(nearness, press.roles.each(0, pull)), targets, starts, preferred);
  }

  private double[] rule(double[] color, double black) {
    return each(
        ink ->
            ink == press.roles.black() ? black : press.roles.isExtra(ink) ? extra(color, ink) : 0);
  }

  /**
   * The most black that a neutral takes stops rising well short of the black point, and a rule that
   * followed it would leave the last shadows to a rush of the other inks. So short of the heaviest
   * amounts, greys are rescaled to rise evenly with darkness.
   */
  private double black(double[][] most, int node, double lightness) {
    int black = press.roles.black();
    if (black == InkRoles.NO_BLACK || press.limits.ceilings()[black] == 0) {
      return 0;
    }
    double ceiling = press.limits.ceilings()[black];
    double darkness = Curve.clamp((100 - lightness) / (100 - blackPoint));
    double even = darkness * most[node][black] / Math.max(0.01, mostOfNeutral(most, lightness));
    double gray = even + Math.pow(generation.amount(), 8) * (most[node][black] / ceiling - even);
    double past = Curve.clamp((gray - generation.start()) / (1 - generation.start()));
    double skeleton = Math.pow(past, 3);
    return ceiling
        * (skeleton + generation.amount() * (Math.pow(past, generation.shape()) - skeleton));
  }

  private double mostOfNeutral(double[][] most, double lightness) {
    return JabGrid.alongGrays(most, press.roles.black()).apply(lightness / 100);
  }

  private double extra(double[] color, int ink) {
    double chroma = Jab.chroma(color);
    // A grey ink has no chroma to go by, and prints only where it is needed.
    double share = chroma / Math.max(25, Jab.chroma(press.roles.solids()[ink]));
    return ease(FAR_HUE, NEAR_HUE, alignment(color, ink))
        * onset(chroma)
        * Curve.clamp(share - extraStart);
  }

  /** The cosine of the angle between a colour's hue and an ink's. */
  private double alignment(double[] color, int ink) {
    double[] solid = press.roles.solids()[ink];
    return (color[1] * solid[1] + color[2] * solid[2])
        / (Jab.chroma(color) * Jab.chroma(solid) + 1e-9);
  }

  /** Fades in around the neutral axis, so that greys are printed by the rule for black alone. */
  private static double onset(double chroma) {
    return ease(0, 8, chroma);
  }

  private static double ease(double from, double to, double x) {
    double t = Curve.clamp((x - from) / (to - from));
    return t * t * (3 - 2 * t);
  }

  private double[] each(IntToDoubleFunction amount) {
    double[] row = new double[press.inks];
    Arrays.setAll(row, amount);
    return row;
  }
}
