package org.inkwright.internal.kernels.stage;

import java.util.ArrayList;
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
    List<Curve> inverses = new ArrayList<>();
    for (int c = 0; c < curves.size(); c++) {
      inverses.add(repeats(c) ? inverses.get(c - 1) : curves.get(c).inverse());
    }
    return new Curves(inverses);
  }

  /** Whether a channel has the very curve of the one before it, so that they can share a table. */
  @SuppressWarnings("ReferenceEquality")
  public boolean repeats(int channel) {
    return channel > 0 && curves.get(channel) == curves.get(channel - 1);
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
