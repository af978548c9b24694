package org.inkwright.internal.kernels.vector;

import org.inkwright.internal.kernels.block.Block;
import org.inkwright.internal.kernels.block.Pass;
import org.inkwright.internal.kernels.pass.Passes;
import org.inkwright.internal.kernels.stage.Pipeline;

/** A pipeline within a stage, which runs in a block of its own. */
record Branch(Pass[] passes, int inputs, int width, int outputs) {
  Branch(Pipeline pipeline) {
    this(
        Passes.of(pipeline, ModelPasses::of).toArray(new Pass[0]),
        pipeline.inputs(),
        pipeline.width(),
        pipeline.outputs());
  }

  void run(Block outer, int pixels, float[][] in, float[][] out, int firstOutput) {
    Block block = enter(outer, pixels);
    for (int c = 0; c < inputs; c++) {
      System.arraycopy(in[c], 0, block.planes[c], 0, block.length);
    }
    sweep(block);
    for (int c = 0; c < outputs; c++) {
      System.arraycopy(block.planes[c], 0, out[firstOutput + c], 0, block.length);
    }
  }

  /** The same for the flagged pixels. Where they are few, it pays to pick them out. */
  void runWhere(Block outer, float[] flags, int pixels, float[][] in, float[][] out) {
    int[] lanes = outer.indices[0];
    int count = 0;
    for (int lane = 0; lane < pixels; lane++) {
      lanes[count] = lane;
      count += (int) flags[lane];
    }
    if (3 * count > 2 * pixels) {
      run(outer, pixels, in, out, 0);
      return;
    }
    Block block = enter(outer, count);
    for (int c = 0; c < inputs; c++) {
      for (int i = 0; i < count; i++) {
        block.planes[c][i] = in[c][lanes[i]];
      }
    }
    sweep(block);
    for (int c = 0; c < outputs; c++) {
      for (int i = 0; i < count; i++) {
        out[c][lanes[i]] = block.planes[c][i];
      }
    }
  }

  private Block enter(Block outer, int pixels) {
    Block block = outer.inner();
    block.reserve(width);
    block.hold(pixels);
    return block;
  }

  private void sweep(Block block) {
    for (Pass pass : passes) {
      pass.run(block);
    }
  }
}
