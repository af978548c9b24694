package org.inkwright.internal.kernels;

import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.stage.Pipeline;

/** One way to run pipelines: the scalar reference, plain Java, the Vector API, or a device. */
public interface Backend {

  /** Prepares a pipeline for pixels of the given layouts, whose channel counts must match it. */
  Kernel compile(Pipeline pipeline, Layout source, Layout target);
}
