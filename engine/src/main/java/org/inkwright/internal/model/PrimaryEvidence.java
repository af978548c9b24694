package org.inkwright.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.inkwright.internal.kernels.scalar.Evaluator;
import org.inkwright.internal.kernels.stage.Neugebauer;

/**
 * How much a chart shows of each Neugebauer primary, and so how far a fit may move it.
 *
 * <p>A chart of many inks leaves most overprints out, or has them only as specks. Least squares
 * would use those primaries to absorb the model's other errors, magnified by 1 / area, and so
 * invent colours that no ink can print.
 */
final class PrimaryEvidence {
  /** The damping of a primary that is in no patch, where a patch on a primary counts about 1. */
  private static final double UNSEEN_DAMPING = 2;

  /**
   * A primary that covers this much of some patch is believed, whatever it is: an opaque ink does
   * lighten a black.
   */
  private static final double CONVINCING_AREA = 0.7;

  /** The same in a cellular model, where a primary reaches no further than the cells beside it. */
  private static final double CONVINCING_CELLULAR_AREA = 0.3;

  /** Any other primary has at least this share of the darkest patch's luminance. */
  private static final double DARKEST_SHARE = 0.8;

  private final int levels;

  /** The most of any one patch that each primary covers, before dot gain. */
  private final double[] greatestAreas;

  private final double[] surface;
  private final Evaluator toXyz;
  private final double leastLuminance;

  PrimaryEvidence(TrainingSet data, int levels) {
    this.levels = levels;
    int inks = data.inkCount();
    greatestAreas = new double[(int) Math.pow(levels, inks)];
    int[] corners = new int[1 << inks];
    double[] areas = new double[1 << inks];
    for (double[] amounts : data.inks()) {
      Neugebauer.locate(amounts, inks, levels, corners, areas);
      for (int k = 0; k < corners.length; k++) {
        greatestAreas[corners[k]] = Math.max(greatestAreas[corners[k]], areas[k]);
      }
    }
    surface = InkFilters.surface(data);
    toXyz = Evaluator.of(List.of(data.toXyz()));
    leastLuminance =
        DARKEST_SHARE * Stream.of(data.bands()).mapToDouble(this::luminance).min().orElseThrow();
  }

  /** How hard each primary is held to its prior: least + UNSEEN_DAMPING × (1 - greatest area)³. */
  double[] dampings(double least) {
    return Arrays.stream(greatestAreas)
        .map(area -> least + UNSEEN_DAMPING * Math.pow(1 - area, 3))
        .toArray();
  }

  /** The model with each primary that the chart leaves in doubt brought within what ink can do. */
  Halftone bound(Halftone model) {
    int bands = surface.length;
    double[] roots = model.mixing().primaries().clone();
    double convincing = levels == 2 ? CONVINCING_AREA : CONVINCING_CELLULAR_AREA;
    // In this order, the primaries with less ink are settled first.
    for (int primary = 1; primary < greatestAreas.length; primary++) {
      if (greatestAreas[primary] < convincing) {
        double[] reflectance = new double[bands];
        for (int band = 0; band < bands; band++) {
          double root = Math.max(0, leastWithLessInk(roots, primary, band));
          reflectance[band] = Math.max(surface[band], Math.pow(root, model.n()));
        }
        // What is too dark gets more reflection from the surface, which is about white.
        double lift = Math.max(0, leastLuminance - luminance(reflectance));
        for (int band = 0; band < bands; band++) {
          roots[primary * bands + band] = Math.pow(reflectance[band] + lift, 1 / model.n());
        }
      }
    }
    return new Halftone(
        model.n(), model.dotGain(), new Neugebauer(model.mixing().inputs(), levels, roots));
  }

  /** Ink only absorbs: the least of a primary's value and of those with a level less of one ink. */
  private double leastWithLessInk(double[] roots, int primary, int band) {
    double least = roots[primary * surface.length + band];
    for (int stride = 1; stride <= primary; stride *= levels) {
      if (primary / stride % levels > 0) {
        least = Math.min(least, roots[(primary - stride) * surface.length + band]);
      }
    }
    return least;
  }

  private double luminance(double[] reflectance) {
    return toXyz.apply(reflectance)[1];
  }
}
