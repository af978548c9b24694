package org.inkwright.model;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.inkwright.internal.math.Points;

/**
 * A summary of some errors. They are far from normally distributed, so it goes by ranks.
 *
 * @param count how many there are
 * @param min the least
 * @param median the middle one
 * @param mean their mean
 * @param p95 the 95th percentile
 * @param max the greatest
 */
public record Statistics(
    int count, double min, double median, double mean, double p95, double max) {
  /** Summarises some values, if there are any. */
  public static Optional<Statistics> of(DoubleStream errors) {
    double[] values = errors.sorted().toArray();
    return values.length == 0
        ? Optional.empty()
        : Optional.of(
            new Statistics(
                values.length,
                values[0],
                Points.quantile(values, 0.5),
                Arrays.stream(values).sum() / values.length,
                Points.quantile(values, 0.95),
                values[values.length - 1]));
  }
}
