package org.inkwright.internal.kernels.stage;

/**
 * What errors in chroma and in hue weigh, where one in lightness weighs 1. Around the neutral axis
 * the two cannot be told apart, and both weights go over to a third.
 */
public record Nearness(double chroma, double hue, double neutral) {
  /** The chroma at which a weight is half way to the neutral one. */
  public static final double NEUTRAL_REACH = 8;

  /** The straight distance. */
  public static final Nearness EVEN = new Nearness(1, 1, 1);

  /** Sets the two rows that turn an error in a and b into weighted errors in chroma and hue. */
  public void rows(double a, double b, double[] rows) {
    double length = Math.sqrt(a * a + b * b);
    double cos = length > 1e-6 ? a / length : 1;
    double sin = length > 1e-6 ? b / length : 0;
    double grey = 1 / (1 + length * length / (NEUTRAL_REACH * NEUTRAL_REACH));
    double along = chroma + grey * (neutral - chroma);
    double across = hue + grey * (neutral - hue);
    rows[0] = along * cos;
    rows[1] = along * sin;
    rows[2] = -across * sin;
    rows[3] = across * cos;
  }
}
