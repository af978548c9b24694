package org.inkwright.internal.kernels.stage;

import java.util.function.Supplier;

/**
 * A costly pipeline, with a likeness of it whose cost is fixed. The reference runs the pipeline
 * itself, and the other backends run the likeness.
 *
 * @param fast makes the likeness when it is first asked, and gives the same one from then on
 */
public record FastForm(Pipeline exact, Supplier<Pipeline> fast) implements Stage {
  @Override
  public int inputs() {
    return exact.inputs();
  }

  @Override
  public int outputs() {
    return exact.outputs();
  }

  @Override
  public String toString() {
    return exact.toString();
  }
}
