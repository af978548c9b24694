package org.inkwright.internal.kernels.vector;

import org.inkwright.internal.kernels.Backend;
import org.inkwright.internal.kernels.Kernel;
import org.inkwright.internal.kernels.block.BlockKernel;
import org.inkwright.internal.kernels.block.Loops;
import org.inkwright.internal.kernels.pass.Passes;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.stage.Pipeline;

/** Runs pipelines in single precision, one pixel a lane. */
public final class VectorBackend implements Backend {
  private static final Loops LOOPS = new VectorLoops();

  /** The width of the vectors that it uses. */
  public static int bits() {
    return Lanes.INTS.vectorBitSize();
  }

  @Override
  public Kernel compile(Pipeline pipeline, Layout source, Layout target) {
    return formOf(
        Passes.kernel(pipeline, source, target, ModelPasses::of), pipeline, source, target);
  }

  /** The vector form of a kernel that was compiled from a pipeline for two layouts. */
  public static Kernel formOf(BlockKernel kernel, Pipeline pipeline, Layout source, Layout target) {
    return InterleavedShaper.of(pipeline, source, target, kernel.on(LOOPS));
  }
}
