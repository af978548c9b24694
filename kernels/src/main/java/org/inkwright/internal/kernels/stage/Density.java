package org.inkwright.internal.kernels.stage;

/**
 * Between three tristimulus values, each relative to its white, and their densities: D = -log10 t.
 */
public enum Density implements Stage {
  FROM_FACTORS,
  TO_FACTORS;

  /** Densities are clamped to this either side of 0, which is far past any print. */
  public static final double LIMIT = 6;

  /** The density of a factor. */
  public static double of(double factor) {
    return factor > 0 ? clamp(-Math.log10(factor)) : LIMIT;
  }

  /** The factor of a density. */
  public static double factor(double density) {
    return Math.pow(10, -clamp(density));
  }

  private static double clamp(double density) {
    return Math.max(-LIMIT, Math.min(LIMIT, density));
  }

  @Override
  public int inputs() {
    return 3;
  }

  @Override
  public int outputs() {
    return 3;
  }

  @Override
  public String toString() {
    return this == FROM_FACTORS ? "to density" : "from density";
  }
}
