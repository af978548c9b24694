package org.inkwright.internal.kernels.stage;

/**
 * One piece of a {@link SegmentedCurve}. The letters are those of ICC.1's formulaCurveSegment.
 * Where a formula has no real value, its term counts as 0, as in Little CMS.
 */
public sealed interface Segment {
  /** The value at x. */
  double apply(double x);

  /**
   * y = (ax + b)^gamma + c. With a gamma of 1 it is a straight line, also where that is negative.
   */
  record PowerLaw(double gamma, double a, double b, double c) implements Segment {
    @Override
    public double apply(double x) {
      double base = a * x + b;
      return gamma == 1 ? base + c : base < 0 ? c : Math.pow(base, gamma) + c;
    }
  }

  /** y = a log10(b x^gamma + c) + d. */
  record Logarithm(double gamma, double a, double b, double c, double d) implements Segment {
    @Override
    public double apply(double x) {
      double argument = b * Math.pow(x, gamma) + c;
      return argument > 0 ? a * Math.log10(argument) + d : d;
    }
  }

  /** y = a b^(cx + d) + e. */
  record Exponential(double a, double b, double c, double d, double e) implements Segment {
    @Override
    public double apply(double x) {
      double power = Math.pow(b, c * x + d);
      return Double.isNaN(power) ? e : a * power + e;
    }
  }

  /**
   * Straight lines between evenly spaced values.
   *
   * @param first the value at {@code from}, which a profile leaves to the segment before
   * @param samples the other values, of which the last is at {@code to}
   */
  record Samples(double from, double to, double first, float[] samples) implements Segment {
    @Override
    public double apply(double x) {
      double position = Curve.clamp((x - from) / (to - from)) * samples.length;
      int cell = Math.min((int) position, samples.length - 1);
      double start = cell == 0 ? first : samples[cell - 1];
      return start + (position - cell) * (samples[cell] - start);
    }
  }
}
