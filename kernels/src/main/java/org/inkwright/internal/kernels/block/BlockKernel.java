package org.inkwright.internal.kernels.block;

import java.util.ArrayList;
import java.util.List;
import org.inkwright.internal.kernels.Kernel;
import org.inkwright.internal.kernels.pixel.Coding;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.pixel.Samples;

/** Loads a block of pixels, sweeps it with each pass, stores it, and goes on to the next. */
public final class BlockKernel implements Kernel {

  private final Port in;
  private final Port out;
  private final Pass[] passes;
  private final int width;
  private final Loops loops;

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
        Loops.PLAIN);
  }

  private BlockKernel(Port in, Port out, Pass[] passes, int width, Loops loops) {
    this.in = in;
    this.out = out;
    this.passes = passes;
    this.width = width;
    this.loops = loops;
  }

  /** The same on another set of loops. The two kernels share their tables. */
  public BlockKernel on(Loops others) {
    List<Pass> forms = new ArrayList<>();
    for (Pass pass : passes) {
      forms.addAll(others.formOf(pass));
    }
    return new BlockKernel(in, out, forms.toArray(new Pass[0]), width, others);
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
    block.loops = loops;
    block.reserve(width);
    block.reserveWords(Math.max(in.words, out.words));
    int size = usesPlanes() || in.layout.coding() != Coding.UINT8 ? Block.SIZE : Block.BYTES_SIZE;
    int sourceStep = in.layout.step(source);
    int targetStep = out.layout.step(target);
    for (int done = 0; done < count; done += block.pixels) {
      block.hold(Math.min(size, count - done));
      in.load(source, sourceOffset + done * sourceStep, sourcePlane, block);
      convert(block, target, targetOffset + done * targetStep, targetPlane);
    }
  }

  private void convert(Block block, Object target, int offset, int planeStride) {
    boolean shrunk = in.words == 1 && block.runs.shrink(block);
    boolean mayStore = !shrunk && block.pixels == block.length && out.isArrayOfWords(target);
    for (int i = 0; i < passes.length; i++) {
      if (mayStore && i == passes.length - 1 && passes[i] instanceof StoringPass last) {
        last.runInto((byte[]) Port.unwrap(target), Port.start(target, offset), block);
        return;
      }
      passes[i].run(block);
    }
    if (shrunk) {
      block.runs.grow(block, out.words);
    }
    out.store(target, offset, planeStride, block);
  }
}
