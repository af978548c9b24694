package org.inkwright.internal.kernels.choice;

import org.inkwright.internal.kernels.Backend;
import org.inkwright.internal.kernels.Kernel;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.stage.Pipeline;

/** A backend whose kernels count their pixels under its name. */
record CountingBackend(String name, Backend backend) implements Backend {
  @Override
  public Kernel compile(Pipeline pipeline, Layout source, Layout target) {
    return new CountingKernel(name, backend.compile(pipeline, source, target));
  }
}
