package org.inkwright.internal.kernels.pass;

import java.util.ArrayList;
import java.util.List;
import org.inkwright.internal.kernels.block.BlockKernel;
import org.inkwright.internal.kernels.block.Pass;
import org.inkwright.internal.kernels.pixel.Coding;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.stage.Curves;
import org.inkwright.internal.kernels.stage.LabConversion;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.kernels.stage.Pin;
import org.inkwright.internal.kernels.stage.Pipeline;
import org.inkwright.internal.kernels.stage.Stage;
import org.inkwright.internal.kernels.stage.Table;

/** Compiles pipelines into passes. */
public final class Passes {
  /** Compiles the stages that have no pass here. */
  public interface Others {
    /**
     * The pass for a stage.
     *
     * @param earlier the stages ahead of it
     */
    Pass compile(Stage stage, List<Stage> earlier);
  }

  private Passes() {}

  /** Whether every stage has a pass here. */
  public static boolean cover(Pipeline pipeline) {
    return pipeline.stages().stream().allMatch(Passes::covers);
  }

  private static boolean covers(Stage stage) {
    return stage instanceof Curves
        || stage instanceof Table
        || stage instanceof LabConversion
        || (stage instanceof Matrix && stage.inputs() <= SmallMatrixPass.MOST_INPUTS);
  }

  /** The kernel for a pipeline that these passes {@link #cover}. */
  public static BlockKernel kernel(Pipeline pipeline, Layout source, Layout target) {
    return kernel(
        pipeline,
        source,
        target,
        (stage, earlier) -> {
          throw new IllegalArgumentException(stage + " has no plain form");
        });
  }

  /** The kernel for any pipeline. */
  public static BlockKernel kernel(Pipeline pipeline, Layout source, Layout target, Others others) {
    List<Pass> passes = new ArrayList<>(wordToWord(pipeline, source, target));
    if (!passes.isEmpty()) {
      return new BlockKernel(source, target, passes, 0);
    }
    passes.add(Codec.decoder(source));
    passes.addAll(of(pipeline, others));
    passes.add(Codec.encoder(target));
    return new BlockKernel(source, target, passes, pipeline.width());
  }

  /** The commonest jobs between 8-bit pixels need no planes. For the rest, this is empty. */
  private static List<Pass> wordToWord(Pipeline pipeline, Layout source, Layout target) {
    if (source.coding() != Coding.UINT8 || target.coding() != Coding.UINT8) {
      return List.of();
    }
    if (pipeline.pin() == null
        && pipeline.stages().size() == 1
        && pipeline.stages().get(0) instanceof Table table
        && table.linearAxes() == 0) {
      if (RgbBytes.handles(table)) {
        return RgbBytes.passes(table, source, target);
      }
      if (CmykBytes.handles(table)) {
        return CmykBytes.passes(table, source, target);
      }
    }
    return MatrixBytes.of(pipeline, source, target).map(List::of).orElse(List.of());
  }

  /** Passes from planes to planes. */
  public static List<Pass> of(Pipeline pipeline, Others others) {
    List<Stage> stages = pipeline.stages();
    List<Pass> passes = new ArrayList<>();
    for (int i = 0; i < stages.size(); i++) {
      Stage stage = stages.get(i);
      passes.add(covers(stage) ? of(stage) : others.compile(stage, stages.subList(0, i)));
    }
    Pin pin = pipeline.pin();
    if (pin != null) {
      passes.add(0, block -> PinPass.measure(pin, block));
      passes.add(block -> PinPass.apply(pin, block));
    }
    return passes;
  }

  private static Pass of(Stage stage) {
    if (stage instanceof Curves curves) {
      return new CurvesPass(curves);
    } else if (stage instanceof Matrix matrix) {
      return new SmallMatrixPass(matrix);
    } else if (stage instanceof Table table) {
      return new TablePass(table);
    }
    return stage == LabConversion.XYZ_TO_LAB ? LabPass::fromXyz : LabPass::toXyz;
  }
}
