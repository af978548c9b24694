package org.inkwright.internal.kernels.stage;

/**
 * CIEDE2000 plus a weight times the straight distance in some spectral coordinates (Tsutsumi, Rosen
 * and Berns, Eq. 5 and 11).
 *
 * <p>Neither term is squared, so each has a kink where it is zero, and that is where the best inks
 * usually are. Each distance d is therefore taken as √(d² + rounding²). A solve goes from a wide
 * rounding, where steps can be long, to one too narrow to matter.
 *
 * @param components values after L*, a* and b*
 */
public record SpectralDistance(int components, double weight, double rounding)
    implements Objective {

  @Override
  public int values() {
    return 3 + components;
  }

  @Override
  public double tolerance() {
    return 1e-4 + 2e-3 * rounding;
  }

  /** Near a kink, no step is short enough. */
  @Override
  public double shortStep() {
    return 0;
  }
}
