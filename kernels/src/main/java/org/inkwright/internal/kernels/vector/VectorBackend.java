package org.inkwright.internal.kernels.vector;

import java.util.Optional;
import org.inkwright.internal.kernels.Backend;
import org.inkwright.internal.kernels.Kernel;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.pixel.Samples;
import org.inkwright.internal.kernels.stage.Pipeline;
import org.inkwright.internal.kernels.stage.Table;

/** Runs pipelines in single precision, one pixel a lane. */
public final class VectorBackend implements Backend {
  /** The width of the vectors that this JVM prefers. */
  public static int bits() {
    return Lanes.INTS.vectorBitSize();
  }

  @Override
  public String name() {
    return "vector";
  }

  @Override
  public Kernel compile(Pipeline pipeline, Layout source, Layout target) {
    Optional<Pass> shortCut = shortCut(pipeline, source, target);
    if (shortCut.isPresent()) {
      Pass[] passes = {shortCut.get()};
      return new VectorKernel(source, WordPort.of(source), passes, target, WordPort.of(target), 0);
    }

    return new VectorKernel(
        source, Port.of(source), Passes.of(pipeline), target, Port.of(target), pipeline.width());
  }

  /** The commonest job, a baked table between 8-bit pixels, needs no planes. */
  private static Optional<Pass> shortCut(Pipeline pipeline, Layout source, Layout target) {
    if (WordPort.handles(source)
        && WordPort.handles(target)
        && pipeline.pin() == null
        && pipeline.stages().size() == 1
        && pipeline.stages().get(0) instanceof Table table
        && table.linearAxes() == 0) {
      int[] from = WordPort.of(source).slots();
      int[] to = WordPort.of(target).slots();
      if (RgbWordPass.handles(table)) {
        return Optional.of(new RgbWordPass(table, from, to));
      }
      if (CmykWordPass.handles(table)) {
        return Optional.of(new CmykWordPass(table, from, to));
      }
    }
    return Optional.empty();
  }

  private record VectorKernel(Layout from, Port in, Pass[] passes, Layout to, Port out, int width)
      implements Kernel {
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
      int sourceStep = from.step(source);
      int targetStep = to.step(target);
      for (int left = count; left > 0; left -= Block.SIZE) {
        int done = count - left;
        int pixels = Math.min(Block.SIZE, left);
        block.hold(pixels);
        in.load(source, sourceOffset + done * sourceStep, sourcePlane, pixels, block);
        for (Pass pass : passes) {
          pass.run(block);
        }
        if (to.hasAlpha()) {
          Samples.carryAlpha(from, to, block.alpha, block.length);
        }
        out.store(target, targetOffset + done * targetStep, targetPlane, pixels, block);
      }
    }
  }
}
