package org.inkwright.internal.kernels.vector;

import org.inkwright.internal.kernels.stage.Parallel;
import org.inkwright.internal.kernels.stage.Pipeline;

/** Runs each branch of a {@link Parallel} in a block of its own. */
final class ParallelPass implements Pass {
  private record Branch(Pass[] passes, int inputs, int width, int outputs) {
    Branch(Pipeline pipeline) {
      this(Passes.of(pipeline), pipeline.inputs(), pipeline.width(), pipeline.outputs());
    }

    void run(Block outer, int firstOutput) {
      Block block = outer.inner();
      block.reserve(width);
      block.length = outer.length;
      for (int c = 0; c < inputs; c++) {
        System.arraycopy(outer.planes[c], 0, block.planes[c], 0, block.length);
      }
      for (Pass pass : passes) {
        pass.run(block);
      }
      for (int c = 0; c < outputs; c++) {
        System.arraycopy(block.planes[c], 0, outer.spare[firstOutput + c], 0, block.length);
      }
    }
  }

  private final Branch first;
  private final Branch second;

  ParallelPass(Parallel stage) {
    first = new Branch(stage.first());
    second = new Branch(stage.second());
  }

  @Override
  public void run(Block block) {
    first.run(block, 0);
    second.run(block, first.outputs);
    block.swap();
  }
}
