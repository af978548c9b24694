package org.inkwright.internal.kernels.choice;

import org.inkwright.internal.kernels.Backend;
import org.inkwright.internal.kernels.Kernel;
import org.inkwright.internal.kernels.pass.Passes;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.stage.Pipeline;

/** Runs ICC pipelines on the plain loops, and leaves printer models to another backend. */
record PlainBackend(Backend forModels) implements Backend {
  @Override
  public Kernel compile(Pipeline pipeline, Layout source, Layout target) {
    return Passes.cover(pipeline)
        ? new CountingKernel("plain", Passes.kernel(pipeline, source, target))
        : forModels.compile(pipeline, source, target);
  }
}
