package org.inkwright.internal.kernels.stage;

import java.util.List;

/** A segmented curve for each channel, as in ICC's floating-point tables. Nothing is clamped. */
public record SegmentedCurves(List<SegmentedCurve> curves) implements Stage {
  /** Copies the list. */
  public SegmentedCurves {
    curves = List.copyOf(curves);
  }

  @Override
  public int inputs() {
    return curves.size();
  }

  @Override
  public int outputs() {
    return curves.size();
  }

  @Override
  public String toString() {
    return "segmented curves " + curves.size();
  }
}
