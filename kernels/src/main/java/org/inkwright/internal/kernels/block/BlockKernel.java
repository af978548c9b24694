package org.inkwright.internal.kernels.block;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.inkwright.internal.kernels.Kernel;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.pixel.Samples;

/** Loads a block of pixels, sweeps it with each pass, stores it, and goes on to the next. */
public final class BlockKernel implements Kernel {
  /** Pixels that are converted before the loops are asked for again. */
  private static final int STINT = 64 * Block.SIZE;

  private final Port in;
  private final Port out;
  private final Pass[] passes;
  private final int width;
  private final IntFunction<Loops> loops;

  /**
   * One that runs on the plain loops.
   *
   * @param passes from the source's words to the target's, with 0 in place of alpha
   * @param width the most planes of floats that they hand on
   */
  public BlockKernel(Layout source, Layout target, List<Pass> passes, int width) {
    this(
        new Port(source),
        new Port(target),
        withAlpha(source, target, passes).toArray(new Pass[0]),
        width,
        pixels -> Loops.PLAIN);
  }

  private BlockKernel(Port in, Port out, Pass[] passes, int width, IntFunction<Loops> loops) {
    this.in = in;
    this.out = out;
    this.passes = passes;
    this.width = width;
    this.loops = loops;
  }

  /** The same on other loops, which are asked for with the number of pixels that they will get. */
  public BlockKernel on(IntFunction<Loops> others) {
    return new BlockKernel(in, out, passes, width, others);
  }

  /** Whether it goes through planes of floats. */
  public boolean usesPlanes() {
    return width > 0;
  }

  private static List<Pass> withAlpha(Layout source, Layout target, List<Pass> colors) {
    List<Pass> passes = new ArrayList<>(colors);
    if (target.hasAlpha() && source.hasAlpha()) {
      Field from = Field.of(source, source.alphaSlot());
      passes.add(0, b -> b.loops.words().extract(b.words[from.word()], from, b.alpha, b.length));
    }
    if (target.hasAlpha()) {
      Field to = Field.of(target, target.alphaSlot());
      passes.add(b -> Samples.carryAlpha(source, target, b.alpha, b.length));
      passes.add(b -> b.loops.words().insert(b.alpha, to, b.words[to.word()], b.length));
    }
    return passes;
  }

  @Override
  public void run(
      Object source,
      int sourceOffset,
      int sourcePlane,
      Object target,
      int targetOffset,
      int targetPlane,
      int count) {

    Block block = Block.forThread();
    block.reserve(width);
    block.reserveWords(Math.max(in.words, out.words));
    int sourceStep = in.layout.step(source);
    int targetStep = out.layout.step(target);
    for (int left = count; left > 0; left -= Block.SIZE) {
      int done = count - left;
      block.hold(Math.min(Block.SIZE, left));
      if (done % STINT == 0) {
        block.loops = loops.apply(Math.min(STINT, left));
      }
      in.load(source, sourceOffset + done * sourceStep, sourcePlane, block);
      boolean shrunk = in.words == 1 && block.runs.shrink(block);
      for (Pass pass : passes) {
        pass.run(block);
      }
      if (shrunk) {
        block.runs.grow(block, out.words);
      }
      out.store(target, targetOffset + done * targetStep, targetPlane, block);
    }
  }
}
