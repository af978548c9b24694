package org.inkwright.internal.kernels.stage;

/**
 * The squared error in colour, with weights for chroma and hue where that for lightness is 1.
 * Around the neutral axis the two cannot be told apart, and both weights go over to a third.
 */
public record Nearness(double chroma, double hue, double neutral) implements Objective {
  /** The chroma at which a weight is half way to the neutral one. */
  public static final double NEUTRAL_REACH = 8;

  /** The straight distance. */
  public static final Nearness EVEN = new Nearness(1, 1, 1);

  @Override
  public int values() {
    return 3;
  }

  @Override
  public double tolerance() {
    return 2e-5;
  }

  @Override
  public double shortStep() {
    return 0.006;
  }
}
