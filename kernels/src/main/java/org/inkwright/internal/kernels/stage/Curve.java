package org.inkwright.internal.kernels.stage;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** A function from 0..1 to 0..1. Arguments outside that range are clamped, and NaN counts as 0. */
public sealed interface Curve {

  /** A pure power. */
  static Parametric gamma(double exponent) {
    return new Parametric(exponent, 1, 0, 0, 0, 0, 0);
  }

  /** Clamps to 0..1, with NaN going to 0. */
  static double clamp(double x) {
    return x > 0 ? (x < 1 ? x : 1) : 0;
  }

  /** The value at x. */
  double apply(double x);

  /** An x whose value is y, or else one whose value is that of the nearer end of the curve. */
  double solve(double y);

  /** The curve that undoes this one. */
  default Curve inverse() {
    return new Inverse(this);
  }

  /** The general form of ICC.1 table 68: (ax + b)^g + e from d upwards, and cx + f below d. */
  record Parametric(double g, double a, double b, double c, double d, double e, double f)
      implements Curve {
    /** y = x. */
    public static final Parametric IDENTITY = gamma(1);

    /** Encoded sRGB to linear light (IEC 61966-2-1). */
    public static final Parametric SRGB =
        new Parametric(2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045, 0, 0);

    /** Whether it is x^g and no more. */
    public boolean isPurePower() {
      return a == 1 && b == 0 && c == 0 && d == 0 && e == 0 && f == 0;
    }

    @Override
    public double apply(double x) {
      double t = clamp(x);
      return clamp(t >= d ? Math.pow(Math.max(a * t + b, 0), g) + e : c * t + f);
    }

    @Override
    public double solve(double y) {
      double t = clamp(y);
      if (d > 0 && t < c * d + f) {
        // Below a flat start, any answer but d would make the inverse jump at the device's black.
        return clamp(c == 0 ? d : (t - f) / c);
      }
      return clamp(Math.max(d, (Math.pow(Math.max(t - e, 0), 1 / g) - b) / a));
    }
  }

  /** Straight lines between two or more evenly spaced values in 0..1. */
  record Sampled(double[] values) implements Curve {
    /** How far {@link #inverse} moves the ends of a flat run: under half a 16-bit step. */
    private static final double TILT = 0.45 / 65535;

    /** Checks the count. */
    public Sampled {
      if (values.length < 2) {
        throw new IllegalArgumentException("a curve needs two samples");
      }
    }

    /** Samples a function at {@code count} even steps. */
    public static Sampled of(int count, DoubleUnaryOperator function) {
      double[] values = new double[count];
      Arrays.setAll(values, i -> clamp(function.applyAsDouble(i / (count - 1.0))));
      return new Sampled(values);
    }

    @Override
    public double apply(double x) {
      double position = clamp(x) * (values.length - 1);
      int cell = Math.min((int) position, values.length - 2);
      return values[cell] + (position - cell) * (values[cell + 1] - values[cell]);
    }

    /**
     * Bisects, which finds a crossing even where measurement noise has left small reversals. Where
     * the curve has a flat top, the answer is the point at which it first gets there. The far end
     * would make the answer jump on the last bit of a value that should be 1.
     */
    @Override
    public double solve(double y) {
      int last = values.length - 1;
      boolean rises = values[last] >= values[0];
      int below = rises ? 0 : last;
      int above = last - below;
      double wanted = Math.min(clamp(y), values[above]);
      if (wanted <= values[below]) {
        return rises ? 0 : 1;
      }
      while (Math.abs(above - below) > 1) {
        int middle = (below + above) >>> 1;
        if (values[middle] < wanted) {
          below = middle;
        } else {
          above = middle;
        }
      }
      double fraction = (wanted - values[below]) / (values[above] - values[below]);
      return (below + fraction * (above - below)) / last;
    }

    /**
     * The true inverse jumps across each run of equal samples, so single and double precision could
     * land on different sides. This is the inverse of a curve whose runs are tilted by less than
     * the rounding of their samples. It is continuous, and still takes black to the curve's end.
     */
    @Override
    public Curve inverse() {
      double[] tilted = values.clone();
      for (int first = 0, end = 1; end <= values.length; end++) {
        if (end == values.length || values[end] != values[first]) {
          if (end - first > 1) {
            tilt(first, end - 1, tilted);
          }
          first = end;
        }
      }
      return new Inverse(new Sampled(tilted));
    }

    /** A flat top stays flat: near 1, a float is too coarse to follow so slight a slope. */
    private void tilt(int first, int last, double[] tilted) {
      double level = values[first];
      boolean isEnd = first == 0 || last == values.length - 1;
      if (isEnd && level >= Math.max(values[0], values[values.length - 1])) {
        return;
      }
      double from = first == 0 ? level : toward(level, values[first - 1]);
      double to = last == values.length - 1 ? level : toward(level, values[last + 1]);
      for (int i = first; i <= last; i++) {
        tilted[i] = from + (to - from) * (i - first) / (last - first);
      }
    }

    /** Goes less than half way, since the neighbour may be the end of a run that is tilted too. */
    private static double toward(double level, double neighbor) {
      return level + Math.max(-TILT, Math.min(TILT, (neighbor - level) / 3));
    }
  }

  /** Another curve, run backwards. */
  record Inverse(Curve forward) implements Curve {
    @Override
    public double apply(double x) {
      return forward.solve(x);
    }

    @Override
    public double solve(double y) {
      return forward.apply(y);
    }

    @Override
    public Curve inverse() {
      return forward;
    }
  }
}
