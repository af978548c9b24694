package org.inkwright.model;

import java.util.List;
import org.inkwright.internal.kernels.Kernel;
import org.inkwright.internal.kernels.choice.Backends;
import org.inkwright.internal.kernels.pixel.Coding;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.pixel.Layout.Packing;
import org.inkwright.internal.kernels.stage.Pipeline;

/** A quick figure for what a pipeline costs: floats in cache, on one thread, with nothing baked. */
final class Throughput {
  private static final int PIXELS = 2048;
  private static final long SLICE_NANOS = 40_000_000;

  /** Vector code is many times slower until it is compiled, which can take this many slices. */
  private static final int PATIENCE = 12;

  private Throughput() {}

  /** Millions of pixels a second, on some typical inputs, once the figure has stopped rising. */
  static double of(Pipeline pipeline, List<double[]> inputs) {
    Kernel kernel =
        Backends.automatic()
            .compile(
                pipeline,
                Layout.plain(Coding.FLOAT, Packing.PLANAR, pipeline.inputs()),
                Layout.plain(Coding.FLOAT, Packing.PLANAR, pipeline.outputs()));
    float[] source = new float[PIXELS * pipeline.inputs()];
    for (int i = 0; i < source.length; i++) {
      source[i] = (float) inputs.get(i % PIXELS % inputs.size())[i / PIXELS];
    }
    float[] target = new float[PIXELS * pipeline.outputs()];
    double best = 0;
    for (int idle = 0; idle < PATIENCE; idle++) {
      long start = System.nanoTime();
      long pixels = 0;
      long elapsed;
      do {
        kernel.run(source, 0, PIXELS, target, 0, PIXELS, PIXELS);
        pixels += PIXELS;
        elapsed = System.nanoTime() - start;
      } while (elapsed < SLICE_NANOS);
      double speed = 1e3 * pixels / elapsed;
      idle = speed > 1.15 * best ? 0 : idle;
      best = Math.max(best, speed);
    }
    return best;
  }
}
