package org.inkwright.internal.kernels.stage;

/**
 * Mixes primaries by the area that each covers when inks fall independently (Demichel). Inputs are
 * effective coverages, clamped to 0..1. With more than two levels, the mixing is among the corners
 * of the cell that holds the colour. Follow it with a {@link Power} for Yule and Nielsen's model.
 *
 * @param levels evenly spaced coverages of each ink at which there are primaries
 * @param primaries {@code outputs} values each; the last ink varies fastest
 */
public record Neugebauer(int inputs, int levels, double[] primaries) implements Stage {
  /** The most inks. */
  public static final int MAX_INKS = 8;

  /** Checks that the primaries fill the grid. */
  public Neugebauer {
    if (inputs < 1
        || inputs > MAX_INKS
        || levels < 2
        || primaries.length == 0
        || primaries.length % Math.pow(levels, inputs) != 0) {
      throw new IllegalArgumentException(
          "primaries do not fill " + levels + " levels of " + inputs + " inks");
    }
  }

  /**
   * Finds the corners of a colour's cell, and the area of each.
   *
   * @param corners receives the numbers of 2^inks primaries
   * @param areas receives as many weights, which sum to 1; the last ink is bit 0 of their index
   */
  public static void locate(
      double[] coverage, int inks, int levels, int[] corners, double[] areas) {
    corners[0] = 0;
    areas[0] = 1;
    for (int ink = inks - 1, count = 1, stride = 1; ink >= 0; ink--, count *= 2, stride *= levels) {
      double position = Curve.clamp(coverage[ink]) * (levels - 1);
      int cell = Math.min((int) position, levels - 2);
      for (int i = 0; i < count; i++) {
        corners[i] += cell * stride;
        corners[count + i] = corners[i] + stride;
        areas[count + i] = areas[i] * (position - cell);
        areas[i] -= areas[count + i];
      }
    }
  }

  /** How many primaries there are. */
  public int count() {
    int count = 1;
    for (int ink = 0; ink < inputs; ink++) {
      count *= levels;
    }
    return count;
  }

  @Override
  public int outputs() {
    return primaries.length / count();
  }

  @Override
  public String toString() {
    return "Neugebauer of " + count() + " primaries, " + inputs + "->" + outputs();
  }
}
