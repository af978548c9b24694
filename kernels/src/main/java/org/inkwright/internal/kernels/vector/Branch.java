package org.inkwright.internal.kernels.vector;

import org.inkwright.internal.kernels.stage.Pipeline;

/** A pipeline within a stage, which runs in a block of its own. */
record Branch(Pass[] passes, int inputs, int width, int outputs) {
  Branch(Pipeline pipeline) {
    this(Passes.of(pipeline), pipeline.inputs(), pipeline.width(), pipeline.outputs());
  }

  void run(Block outer, int pixels, float[][] in, float[][] out, int firstOutput) {
    Block block = outer.inner();
    block.reserve(width);
    block.hold(pixels);
    for (int c = 0; c < inputs; c++) {
      System.arraycopy(in[c], 0, block.planes[c], 0, block.length);
    }
    for (Pass pass : passes) {
      pass.run(block);
    }
    for (int c = 0; c < outputs; c++) {
      System.arraycopy(block.planes[c], 0, out[firstOutput + c], 0, block.length);
    }
  }
}
