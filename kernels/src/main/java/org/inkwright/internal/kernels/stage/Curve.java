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

  /** An x whose value is y, or the end of the domain whose value is nearest. */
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
        return clamp((t - f) / c);
      }
      return clamp(Math.max(d, (Math.pow(Math.max(t - e, 0), 1 / g) - b) / a));
    }
  }

  /** Straight lines between two or more evenly spaced values in 0..1. */
  record Sampled(double[] values) implements Curve {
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

    /** Bisects, which finds a crossing even where measurement noise has left small reversals. */
    @Override
    public double solve(double y) {
      int low = 0;
      int high = values.length - 1;
      double sign = values[high] >= values[low] ? 1 : -1;
      double wanted = sign * clamp(y);
      if (wanted <= sign * values[low]) {
        return 0;
      }
      if (wanted >= sign * values[high]) {
        return 1;
      }
      while (high - low > 1) {
        int middle = (low + high) >>> 1;
        if (sign * values[middle] < wanted) {
          low = middle;
        } else {
          high = middle;
        }
      }
      double fraction = (sign * wanted - values[low]) / (values[high] - values[low]);
      return (low + fraction) / (values.length - 1);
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
