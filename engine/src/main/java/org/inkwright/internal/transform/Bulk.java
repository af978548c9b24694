package org.inkwright.internal.transform;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.inkwright.internal.kernels.Backend;
import org.inkwright.internal.kernels.Kernel;
import org.inkwright.internal.kernels.pixel.Coding;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.pixel.Layout.Packing;
import org.inkwright.internal.kernels.stage.Curves;
import org.inkwright.internal.kernels.stage.Pipeline;
import org.inkwright.internal.kernels.stage.Stage;
import org.inkwright.internal.kernels.stage.Table;

/** Runs a pipeline on many colours at once, on a backend. */
public record Bulk(Backend backend) {
  private static final int CHUNK = 512;

  /** A kernel between arrays of floats, each colour's values together. */
  public Kernel compile(Pipeline pipeline) {
    return backend.compile(
        pipeline,
        Layout.plain(Coding.FLOAT, Packing.INTERLEAVED, pipeline.inputs()),
        Layout.plain(Coding.FLOAT, Packing.INTERLEAVED, pipeline.outputs()));
  }

  /** The results for some colours, worked out on all cores. */
  public double[][] apply(List<Stage> stages, double[][] colors) {
    Pipeline pipeline = Pipeline.of(Rewrites.simplify(stages));
    int inputs = pipeline.inputs();
    int outputs = pipeline.outputs();
    Kernel kernel = compile(pipeline);
    float[] source = new float[colors.length * inputs];
    for (int i = 0; i < source.length; i++) {
      source[i] = (float) colors[i / inputs][i % inputs];
    }
    float[] target = new float[colors.length * outputs];
    IntStream.range(0, (colors.length + CHUNK - 1) / CHUNK)
        .map(chunk -> chunk * CHUNK)
        .parallel()
        .forEach(
            first ->
                kernel.run(
                    source,
                    first * inputs,
                    0,
                    target,
                    first * outputs,
                    0,
                    Math.min(CHUNK, colors.length - first)));
    double[][] results = new double[colors.length][outputs];
    for (int i = 0; i < target.length; i++) {
      results[i / outputs][i % outputs] = target[i];
    }
    return results;
  }

  /**
   * A table of a pipeline's results at every node. Pipelines with a printer model in them are slow
   * enough to be worth all cores.
   *
   * @param placement from the pipeline's inputs to the table's
   */
  public Table tabulate(Pipeline pipeline, Curves placement, int points, int linearAxes) {
    int[] grid = new int[pipeline.inputs()];
    Arrays.fill(grid, points);
    return tabulate(pipeline, placement, grid, linearAxes);
  }

  /** The same with a number of nodes for each axis. */
  public Table tabulate(Pipeline pipeline, Curves placement, int[] grid, int linearAxes) {
    return new Tabulator(backend, pipeline, placement, grid, linearAxes).fill();
  }
}
