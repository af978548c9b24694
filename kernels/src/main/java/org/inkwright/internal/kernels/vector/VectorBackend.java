package org.inkwright.internal.kernels.vector;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.inkwright.internal.kernels.Backend;
import org.inkwright.internal.kernels.Kernel;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.pixel.Samples;
import org.inkwright.internal.kernels.stage.Curves;
import org.inkwright.internal.kernels.stage.LabConversion;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.kernels.stage.Pin;
import org.inkwright.internal.kernels.stage.Pipeline;
import org.inkwright.internal.kernels.stage.Stage;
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
    List<Pass> passes = new ArrayList<>();
    for (Stage stage : pipeline.stages()) {
      passes.add(compile(stage));
    }
    Pin pin = pipeline.pin();
    if (pin != null) {
      passes.add(0, new PinPass.Measure(pin));
      passes.add(new PinPass.Apply(pin));
    }
    return new VectorKernel(
        source,
        Port.of(source),
        passes.toArray(new Pass[0]),
        target,
        Port.of(target),
        pipeline.width());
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

  private static Pass compile(Stage stage) {
    if (stage instanceof Curves curves) {
      return new CurvesPass(curves);
    } else if (stage instanceof Matrix matrix) {
      return new MatrixPass(matrix);
    } else if (stage instanceof Table table) {
      return new TablePass(table);
    } else if (stage == LabConversion.XYZ_TO_LAB) {
      return new LabPass.FromXyz();
    } else if (stage == LabConversion.LAB_TO_XYZ) {
      return new LabPass.ToXyz();
    }
    throw new AssertionError(stage);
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
      Block block = Block.forThread(width);
      int sourceStep = from.step(source);
      int targetStep = to.step(target);
      for (int left = count; left > 0; left -= Block.SIZE) {
        int done = count - left;
        int pixels = Math.min(Block.SIZE, left);
        block.length = Lanes.INTS.loopBound(pixels + Lanes.WIDTH - 1);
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
