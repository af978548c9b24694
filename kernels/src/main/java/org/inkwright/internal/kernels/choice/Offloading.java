package org.inkwright.internal.kernels.choice;

import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.inkwright.internal.kernels.Backend;
import org.inkwright.internal.kernels.Kernel;
import org.inkwright.internal.kernels.pixel.Coding;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.pixel.Layout.Packing;
import org.inkwright.internal.kernels.stage.FastForm;
import org.inkwright.internal.kernels.stage.FloatTable;
import org.inkwright.internal.kernels.stage.Inversion;
import org.inkwright.internal.kernels.stage.Neugebauer;
import org.inkwright.internal.kernels.stage.Parallel;
import org.inkwright.internal.kernels.stage.Pipeline;
import org.inkwright.internal.kernels.stage.Polynomial;
import org.inkwright.internal.kernels.stage.Radial;
import org.inkwright.internal.kernels.stage.Sectors;
import org.inkwright.internal.kernels.stage.SegmentedCurves;
import org.inkwright.internal.kernels.stage.Shepard;
import org.inkwright.internal.kernels.stage.Stage;
import org.jspecify.annotations.Nullable;

/**
 * The automatic backend: the CPU's, but for long runs of heavy pipelines where there is a real GPU.
 * Nothing is loaded until such a run comes.
 */
final class Offloading implements Backend {
  /** Operations a pixel, and pixels a run, below which a transfer would not be repaid. */
  private static final int HEAVY = 2000;

  static final int LONG_RUN = 1 << 16;

  private static final int CHECKED_PIXELS = 256;

  private final Backend cpu;
  private final Supplier<Optional<Backend>> gpu;
  private final Consumer<String> warnings;
  private final AtomicBoolean failed = new AtomicBoolean();

  Offloading(Backend cpu, Supplier<Optional<Backend>> gpu, Consumer<String> warnings) {
    this.cpu = cpu;
    this.gpu = gpu;
    this.warnings = warnings;
  }

  @Override
  public Kernel compile(Pipeline pipeline, Layout source, Layout target) {
    Kernel kernel = cpu.compile(pipeline, source, target);
    return operations(pipeline) >= HEAVY ? new Either(pipeline, source, target, kernel) : kernel;
  }

  /** A rough count, of the stages that have many; NaN if one has no form for a device. */
  private static double operations(Pipeline pipeline) {
    double sum = 0;
    for (Stage stage : pipeline.stages()) {
      if (stage instanceof Shepard
          || stage instanceof Sectors
          || stage instanceof SegmentedCurves
          || stage instanceof FloatTable) {
        return Double.NaN;
      } else if (stage instanceof FastForm form) {
        sum += operations(form.fast().get());
      } else if (stage instanceof Parallel both) {
        sum += operations(both.first()) + operations(both.second());
      } else if (stage instanceof Inversion inversion) {
        Pipeline model = inversion.model();
        sum += (model == null ? 0 : 3 * operations(model)) + 12 * operations(inversion.guide());
      } else if (stage instanceof Radial radial) {
        sum += radial.weights().inputs() * (20.0 + stage.outputs());
      } else if (stage instanceof Polynomial polynomial) {
        sum += polynomial.coefficients().coefficients().length;
      } else if (stage instanceof Neugebauer) {
        sum += stage.outputs() << stage.inputs();
      }
    }
    return sum;
  }

  /** The check's colours must not count among the user's that did not converge. */
  private static Pipeline uncounted(Pipeline pipeline) {
    return new Pipeline(
        pipeline.inputs(),
        pipeline.stages().stream()
            .map(
                stage ->
                    stage instanceof Inversion inversion
                        ? inversion.countingIn(new LongAdder())
                        : stage instanceof Parallel both
                            ? new Parallel(uncounted(both.first()), uncounted(both.second()))
                            : stage)
            .toList(),
        pipeline.pin());
  }

  private void giveUp(String why) {
    if (!failed.getAndSet(true)) {
      warnings.accept("the GPU is given up, and the work goes on on the CPU: " + why);
    }
  }

  private final class Either implements Kernel {
    private final Pipeline pipeline;
    private final Layout from;
    private final Layout to;
    private final Kernel onCpu;
    private boolean tried;
    private @Nullable Kernel onGpu;

    Either(Pipeline pipeline, Layout from, Layout to, Kernel onCpu) {
      this.pipeline = pipeline;
      this.from = from;
      this.to = to;
      this.onCpu = onCpu;
    }

    /** A transfer that fails has written nothing, so the CPU can take over even in place. */
    @Override
    public void run(
        Object source,
        int sourceOffset,
        int sourcePlane,
        Object target,
        int targetOffset,
        int targetPlane,
        int count) {
      int done = 0;
      try {
        Kernel device = count < LONG_RUN || failed.get() ? null : device();
        while (device != null && done < count) {
          int pixels = Math.min(Devices.chunk(from, to), count - done);
          device.run(
              source,
              sourceOffset + done * from.step(source),
              sourcePlane,
              target,
              targetOffset + done * to.step(target),
              targetPlane,
              pixels);
          done += pixels;
        }
      } catch (UnsupportedOperationException e) {
        giveUp(String.valueOf(e.getMessage()));
      }
      onCpu.run(
          source,
          sourceOffset + done * from.step(source),
          sourcePlane,
          target,
          targetOffset + done * to.step(target),
          targetPlane,
          count - done);
    }

    @Override
    public synchronized void report(Map<String, Long> pixels) {
      onCpu.report(pixels);
      if (onGpu != null) {
        onGpu.report(pixels);
      }
    }

    private synchronized @Nullable Kernel device() {
      if (!tried) {
        tried = true;
        onGpu =
            gpu.get()
                .filter(this::agrees)
                .map(device -> device.compile(pipeline, from, to))
                .orElse(null);
      }
      return onGpu;
    }

    /** A few colours may differ: a solve can end in either of two minima that tie. */
    private boolean agrees(Backend device) {
      float[] colors = new float[CHECKED_PIXELS * pipeline.inputs()];
      Random random = new Random(1);
      for (int i = 0; i < colors.length; i++) {
        colors[i] = random.nextFloat();
      }
      float[] expected = results(cpu, colors);
      float[] actual = results(device, colors);
      long wrong =
          IntStream.range(0, actual.length)
              .filter(
                  i ->
                      !(Math.abs(actual[i] - expected[i])
                          <= 0.01 * Math.max(1, Math.abs(expected[i]))))
              .count();
      if (wrong > actual.length / 50) {
        giveUp("its results differ from the CPU's");
      }
      return !failed.get();
    }

    private float[] results(Backend backend, float[] colors) {
      float[] results = new float[CHECKED_PIXELS * pipeline.outputs()];
      backend
          .compile(
              uncounted(pipeline),
              Layout.plain(Coding.FLOAT, Packing.INTERLEAVED, pipeline.inputs()),
              Layout.plain(Coding.FLOAT, Packing.INTERLEAVED, pipeline.outputs()))
          .run(colors, 0, 0, results, 0, 0, CHECKED_PIXELS);
      return results;
    }
  }
}
