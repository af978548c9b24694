package org.inkwright.internal.kernels.stage;

/** What an {@link Inversion} minimises: how far a model's values are from a target's. */
public sealed interface Objective permits Nearness, SpectralDistance {
  /** The most values that a target may have. */
  int MAX_VALUES = 16;

  /** Values in a target. The first three are a lightness and two opponent axes. */
  int values();

  /** A descent ends when a step promises less than this, beyond the rounding of the cost. */
  double tolerance();

  /** The length of a step in inks over which the objective is as good as quadratic. */
  double shortStep();
}
