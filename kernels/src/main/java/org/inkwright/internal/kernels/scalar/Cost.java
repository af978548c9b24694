package org.inkwright.internal.kernels.scalar;

import static org.inkwright.internal.kernels.stage.Objective.MAX_VALUES;
import static org.inkwright.internal.kernels.stage.SpectralDistance.PROBE;

import org.inkwright.internal.kernels.stage.Ciede2000;
import org.inkwright.internal.kernels.stage.Nearness;
import org.inkwright.internal.kernels.stage.Objective;
import org.inkwright.internal.kernels.stage.SpectralDistance;

/** Turns a model's values and derivatives into an {@link Objective}'s {@link Quadratic}. */
final class Cost {
  final double[] target = new double[MAX_VALUES];

  /** What products of errors in colour weigh around the target: ll, aa, ab and bb. */
  private final double[] metric = new double[4];

  /** Half the cost's derivative by each value. */
  private final double[] push = new double[MAX_VALUES];

  private final double[] weighed = new double[MAX_VALUES];

  // What the two terms' squared errors count for at present.
  private double colorShare;
  private double spectralShare;

  /** Prepares for the present target. */
  void aim(Objective objective) {
    if (objective instanceof Nearness nearness) {
      nearness.metric(target[1], target[2], metric);
      return;
    }
    metric[0] = difference(target, PROBE, 0, 0) / (PROBE * PROBE);
    metric[1] = difference(target, 0, PROBE, 0) / (PROBE * PROBE);
    metric[3] = difference(target, 0, 0, PROBE) / (PROBE * PROBE);
    metric[2] = (difference(target, 0, PROBE, PROBE) / (PROBE * PROBE) - metric[1] - metric[3]) / 2;
  }

  /** Takes the values, followed by their derivatives by each ink. */
  void linearize(Objective objective, double[] guided, int inks, Quadratic out) {
    int values = objective.values();
    out.cost =
        objective instanceof SpectralDistance distance
            ? spectral(distance, guided)
            : squaredError(guided);
    for (int i = 0; i < inks; i++) {
      int first = values * (1 + i);
      weigh(guided, first, values, weighed);
      out.slope[i] = dot(push, guided, first, values);
      for (int j = 0; j < inks; j++) {
        out.curvature[i][j] = dot(weighed, guided, values * (1 + j), values);
      }
    }
  }

  private double squaredError(double[] color) {
    colorShare = 1;
    for (int c = 0; c < 3; c++) {
      weighed[c] = color[c] - target[c];
    }
    weigh(weighed, 0, 3, push);
    return dot(push, weighed, 0, 3);
  }

  /**
   * A distance d is at most d² / 2d₀ + d₀ / 2, with the same slope at d₀. So the slope is the
   * objective's own, and only the curvature is that of a least-squares stand-in.
   */
  private double spectral(SpectralDistance objective, double[] values) {
    double floor = objective.rounding() * objective.rounding();
    double squared = difference(values, 0, 0, 0);
    double color = Math.sqrt(squared + floor);
    colorShare = 0.5 / color;
    push[0] = colorShare * halfSlope(difference(values, PROBE, 0, 0) - squared, metric[0]);
    push[1] = colorShare * halfSlope(difference(values, 0, PROBE, 0) - squared, metric[1]);
    push[2] = colorShare * halfSlope(difference(values, 0, 0, PROBE) - squared, metric[3]);
    double weight = objective.weight() * objective.weight();
    double sum = floor;
    for (int c = 3; c < objective.values(); c++) {
      sum += weight * Math.pow(values[c] - target[c], 2);
    }
    spectralShare = 0.5 * weight / Math.sqrt(sum);
    for (int c = 3; c < objective.values(); c++) {
      push[c] = spectralShare * (values[c] - target[c]);
    }
    return color + Math.sqrt(sum);
  }

  /** From the rise over one probe, less the part of that rise that is curvature. */
  private static double halfSlope(double rise, double curvature) {
    return (rise / PROBE - PROBE * curvature) / 2;
  }

  private double difference(double[] lab, double dl, double da, double db) {
    return Ciede2000.squared(
        target[0], target[1], target[2], lab[0] + dl, lab[1] + da, lab[2] + db);
  }

  private void weigh(double[] errors, int first, int values, double[] out) {
    out[0] = colorShare * metric[0] * errors[first];
    out[1] = colorShare * (metric[1] * errors[first + 1] + metric[2] * errors[first + 2]);
    out[2] = colorShare * (metric[2] * errors[first + 1] + metric[3] * errors[first + 2]);
    for (int c = 3; c < values; c++) {
      out[c] = spectralShare * errors[first + c];
    }
  }

  private static double dot(double[] x, double[] y, int firstOfY, int count) {
    double sum = 0;
    for (int c = 0; c < count; c++) {
      sum += x[c] * y[firstOfY + c];
    }
    return sum;
  }
}
