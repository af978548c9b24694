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

  /** Sets what the errors' products ll, aa, ab and bb weigh, for a target. ab counts twice. */
  public void metric(double a, double b, double[] metric) {
    double squared = a * a + b * b;
    double gray = 1 / (1 + squared / (NEUTRAL_REACH * NEUTRAL_REACH));
    double along = Math.pow(chroma + gray * (neutral - chroma), 2);
    double across = Math.pow(hue + gray * (neutral - hue), 2);
    double gap = (along - across) / (squared + 1e-9);
    metric[0] = 1;
    metric[1] = across + gap * a * a;
    metric[2] = gap * a * b;
    metric[3] = across + gap * b * b;
  }

  @Override
  public int values() {
    return 3;
  }

  @Override
  public double tolerance() {
    return 2e-5;
  }
}
