package org.inkwright.internal.kernels.vector;

import org.inkwright.internal.kernels.Backend;
import org.inkwright.internal.kernels.Kernel;
import org.inkwright.internal.kernels.block.Loops;
import org.inkwright.internal.kernels.pass.Passes;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.stage.Pipeline;

/** Runs pipelines in single precision, one pixel a lane. */
public final class VectorBackend implements Backend {
  /** The vector forms of the plain loops. */
  public static final Loops LOOPS =
      new Loops(new VectorPlaneLoops(), new VectorTableLoops(), new VectorWordLoops());

  /** The width of the vectors that it uses. */
  public static int bits() {
    return Lanes.INTS.vectorBitSize();
  }

  @Override
  public Kernel compile(Pipeline pipeline, Layout source, Layout target) {
    return Passes.kernel(pipeline, source, target, ModelPasses::of).on(pixels -> LOOPS);
  }
}
