package org.inkwright.internal.math;

import java.util.Arrays;
import org.inkwright.internal.kernels.stage.Curve;

/**
 * A smooth rising curve from (0, 0) to (1, 1), whatever its parameters are; all zeros give a
 * straight line. It is a Bernstein polynomial whose control points rise by the softmax of the
 * parameters.
 */
public final class Warp {
  private final double[] rises;

  /** Takes {@code count} parameters from an array. */
  public Warp(double[] parameters, int first, int count) {
    rises = Arrays.stream(parameters, first, first + count).map(Math::exp).toArray();
    double total = Arrays.stream(rises).sum();
    Arrays.setAll(rises, k -> rises[k] / total);
  }

  /** The part of the curve that each rise is a factor of, at x. It suits any warp of that size. */
  public static double[] basis(int count, double x) {
    double[] basis = new double[count];
    // First the powers of x. Each then gives way to the sum of the Bernstein terms from its own up.
    for (int k = 0; k < count; k++) {
      basis[k] = k == 0 ? x : basis[k - 1] * x;
    }
    double factor = 1; // C(count, k) (1 - x)^(count - k)
    double tail = 0;
    for (int k = count; k > 0; k--) {
      tail += factor * basis[k - 1];
      basis[k - 1] = tail;
      factor *= (1 - x) * k / (count - k + 1);
    }
    return basis;
  }

  /** The value at the x that a basis was made for. */
  public double at(double[] basis) {
    double value = 0;
    for (int k = 0; k < rises.length; k++) {
      value += rises[k] * basis[k];
    }
    return value;
  }

  /** Adds to a gradient, given how fast the objective changes with the value at one x. */
  public void addGradient(double[] basis, double slope, double[] gradient, int first) {
    double value = at(basis);
    for (int k = 0; k < rises.length; k++) {
      gradient[first + k] += slope * rises[k] * (basis[k] - value);
    }
  }

  /** As a curve, sampled finely enough that its corners do not show. */
  public Curve toCurve() {
    return Curve.Sampled.of(1001, x -> at(basis(rises.length, x)));
  }
}
