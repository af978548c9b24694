package org.inkwright.internal.kernels.stage;

/** Sends a colour through two pipelines, and gives the first's outputs and then the second's. */
public record Parallel(Pipeline first, Pipeline second) implements Stage {
  /** Checks that both take the same colour. */
  public Parallel {
    if (first.inputs() != second.inputs() || first.pin() != null || second.pin() != null) {
      throw new IllegalArgumentException("(" + first + ") cannot run beside (" + second + ")");
    }
  }

  @Override
  public int inputs() {
    return first.inputs();
  }

  @Override
  public int outputs() {
    return first.outputs() + second.outputs();
  }

  @Override
  public String toString() {
    return "(" + first + " | " + second + ")";
  }
}
