package org.inkwright.internal.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.inkwright.internal.math.Points;

/** How far a model is from the patches that it was fitted to, in ΔE00. */
public record FitError(double mean, double p95, double max) {
  static FitError of(double[] errors) {
    return new FitError(
        Arrays.stream(errors).sum() / errors.length,
        Points.quantile(errors, 0.95),
        Arrays.stream(errors).max().orElseThrow());
  }

  /** Adds it to a report. */
  public void addTo(Map<String, Object> facts) {
    Map<String, Object> figures = new LinkedHashMap<>();
    figures.put("metric", "dE00");
    figures.put("mean", mean);
    figures.put("p95", p95);
    figures.put("max", max);
    facts.put("fitError", figures);
  }
}
