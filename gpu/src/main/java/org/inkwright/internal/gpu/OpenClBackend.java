package org.inkwright.internal.gpu;

import com.aparapi.device.OpenCLDevice;
import com.aparapi.internal.exception.AparapiException;
import com.aparapi.internal.model.ClassModel;
import com.aparapi.internal.model.MethodModel;
import java.util.Arrays;
import java.util.Comparator;
import org.inkwright.internal.kernels.Backend;
import org.inkwright.internal.kernels.Kernel;
import org.inkwright.internal.kernels.choice.Devices;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.pixel.Samples;
import org.inkwright.internal.kernels.stage.Pipeline;
import org.jspecify.annotations.Nullable;

/**
 * One device. All pipelines share its one compiled kernel and its queue, so threads take turns, a
 * transfer at a time. A program's tables stay on the device until another program runs.
 */
final class OpenClBackend implements Backend {
  private static final int WORK_GROUP = 64;

  private final OpenCLDevice device;
  private @Nullable PixelKernel compiled;
  private @Nullable Program loaded;

  OpenClBackend(OpenCLDevice device) {
    this.device = device;
  }

  @Override
  public Kernel compile(Pipeline pipeline, Layout from, Layout to) {
    Program program = new Program(pipeline);
    open(); // A driver that cannot compile is reported now, and not in the middle of a job.
    return (source, sourceOffset, sourcePlane, target, targetOffset, targetPlane, count) -> {
      for (int done = 0; done < count; ) {
        int pixels = Math.min(Devices.chunk(from, to), count - done);
        transfer(
            program,
            new Run(from, source, sourceOffset + done * from.step(source), sourcePlane),
            new Run(to, target, targetOffset + done * to.step(target), targetPlane),
            pixels);
        done += pixels;
      }
    };
  }

  private record Run(Layout layout, Object memory, int offset, int plane) {}

  /** Compiles the kernel, unless that has been done. */
  synchronized PixelKernel open() {
    if (compiled == null) {
      PixelKernel kernel = new PixelKernel();
      kernel.setExplicit(true);
      try {
        // Aparapi writes no prototypes, and in a deep call tree it may put a callee too late.
        ClassModel.createClassModel(PixelKernel.class)
            .getEntrypoint("run", (Object) kernel)
            .getCalledMethods()
            .sort(Comparator.comparingInt(OpenClBackend::height));
        kernel.compile(device);
      } catch (AparapiException e) {
        throw new UnsupportedOperationException(
            "OpenCL could not compile the kernel for " + device.getName() + ": " + e.getMessage(),
            e);
      }
      compiled = kernel;
    }
    return compiled;
  }

  /** The longest chain of calls from a method. */
  private static int height(MethodModel method) {
    return 1 + method.getCalledMethods().stream().mapToInt(OpenClBackend::height).max().orElse(0);
  }

  synchronized void close() {
    if (compiled != null) {
      compiled.dispose();
    }
    compiled = null;
    loaded = null;
  }

  /** Alpha stays on the host. */
  private synchronized void transfer(Program program, Run from, Run to, int pixels) {
    PixelKernel kernel = open();
    if (!program.equals(loaded)) {
      kernel.loadProgram(program);
      loaded = program;
    }
    int[] alpha = new int[to.layout.hasAlpha() ? pixels : 0];
    if (from.layout.hasAlpha() && to.layout.hasAlpha()) {
      Samples.read(
          from.layout,
          from.memory,
          from.offset,
          from.plane,
          from.layout.alphaSlot(),
          alpha,
          pixels);
    }
    Layout plain = Staging.of(from.layout);
    kernel.prepareInput(
        from.layout,
        pixels,
        samples ->
            Staging.copy(
                from.layout, from.memory, from.offset, from.plane, plain, samples, 0, 0, pixels));
    kernel.prepareOutput(to.layout, pixels);
    int group = Math.min(WORK_GROUP, device.getMaxWorkGroupSize());
    kernel.execute(device.createRange((pixels + group - 1) / group * group, group));
    if (!device.equals(kernel.getTargetDevice()) || !kernel.isRunningCL()) {
      throw new UnsupportedOperationException(
          "OpenCL failed to run the kernel on " + device.getName());
    }
    Object results = kernel.fetchOutput();
    Samples.clear(to.memory, to.offset, pixels);
    Staging.copy(
        Staging.of(to.layout), results, 0, 0, to.layout, to.memory, to.offset, to.plane, pixels);
    if (to.layout.hasAlpha()) {
      Samples.carryAlpha(from.layout, to.layout, alpha, pixels);
      Samples.write(
          to.layout, to.memory, to.offset, to.plane, to.layout.alphaSlot(), alpha, pixels);
    }
    for (int i = 0; i < program.inversions.size(); i++) {
      int bit = 1 << i;
      program
          .inversions
          .get(i)
          .unsettled()
          .add(
              Arrays.stream(kernel.faults, 0, pixels)
                  .filter(faults -> (faults & bit) != 0)
                  .count());
    }
  }
}
