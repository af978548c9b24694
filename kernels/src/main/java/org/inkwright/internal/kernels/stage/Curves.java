package org.inkwright.internal.kernels.stage;

import java.util.Collections;
import java.util.List;

/** A curve for each channel. Inputs and outputs are clamped to 0..1. */
public record Curves(List<Curve> curves) implements Stage {
  /** Copies the list. */
  public Curves {
    curves = List.copyOf(curves);
  }

  /** The same curve on every channel. */
  public static Curves repeat(Curve curve, int channels) {
    return new Curves(Collections.nCopies(channels, curve));
  }

  /** The curves that undo these. */
  public Curves inverse() {
    return new Curves(curves.stream().map(Curve::inverse).toList());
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
    return "curves " + curves.size();
  }
}
