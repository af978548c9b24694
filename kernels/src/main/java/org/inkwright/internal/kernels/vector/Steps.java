package org.inkwright.internal.kernels.vector;

import java.util.List;
import org.inkwright.internal.kernels.block.Block;
import org.inkwright.internal.kernels.block.Pass;

/**
 * A pass of several loops, one after another. Called by name, they would be inlined into one method
 * that is too large for C2 to keep its vectors off the heap. Through one call it inlines two at
 * most.
 */
final class Steps implements Pass {
  private final Pass[] steps;

  Steps(List<Pass> steps) {
    this.steps = steps.toArray(new Pass[0]);
  }

  @Override
  public void run(Block block) {
    for (Pass step : steps) {
      step.run(block);
    }
  }
}
