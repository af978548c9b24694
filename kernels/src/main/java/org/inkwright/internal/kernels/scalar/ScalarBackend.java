package org.inkwright.internal.kernels.scalar;

import org.inkwright.internal.kernels.Backend;
import org.inkwright.internal.kernels.Kernel;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.pixel.Samples;
import org.inkwright.internal.kernels.stage.Pipeline;

/** Runs pipelines one colour at a time through an {@link Evaluator}. It works on every JVM. */
public final class ScalarBackend implements Backend {
  private static final int BLOCK = 64;
  private static final ThreadLocal<Rows> ROWS = ThreadLocal.withInitial(Rows::new);

  @Override
  public Kernel compile(Pipeline pipeline, Layout source, Layout target) {
    return new ScalarKernel(new Evaluator(pipeline), source, target);
  }

  /** One thread's samples in transit. */
  private static final class Rows {
    final int[] alpha = new int[BLOCK];
    int[][] samples = {};
    double[] color = {};

    void reserve(int channels) {
      if (color.length < channels) {
        samples = new int[channels][BLOCK];
        color = new double[channels];
      }
    }
  }

  private record ScalarKernel(Evaluator evaluator, Layout from, Layout to) implements Kernel {
    @Override
    public void run(
        Object source,
        int sourceOffset,
        int sourcePlane,
        Object target,
        int targetOffset,
        int targetPlane,
        int count) {
      Rows rows = ROWS.get();
      rows.reserve(Math.max(from.channels(), to.channels()));
      for (int left = count; left > 0; left -= BLOCK) {
        int done = count - left;
        int length = Math.min(BLOCK, left);
        load(source, sourceOffset + done * from.step(source), sourcePlane, rows, length);
        for (int pixel = 0; pixel < length; pixel++) {
          convert(rows, pixel);
        }
        store(target, targetOffset + done * to.step(target), targetPlane, rows, length);
      }
    }

    private void load(Object memory, int offset, int plane, Rows rows, int count) {
      for (int c = 0; c < from.channels(); c++) {
        Samples.read(from, memory, offset, plane, from.colorSlots()[c], rows.samples[c], count);
      }
      if (from.hasAlpha()) {
        Samples.read(from, memory, offset, plane, from.alphaSlot(), rows.alpha, count);
      }
    }

    private void convert(Rows rows, int pixel) {
      for (int c = 0; c < from.channels(); c++) {
        rows.color[c] = from.coding().decode(rows.samples[c][pixel]);
      }
      evaluator.evaluate(rows.color, rows.color);
      for (int c = 0; c < to.channels(); c++) {
        rows.samples[c][pixel] = to.coding().encode(rows.color[c]);
      }
    }

    private void store(Object memory, int offset, int plane, Rows rows, int count) {
      Samples.clear(memory, offset, count);
      for (int c = 0; c < to.channels(); c++) {
        Samples.write(to, memory, offset, plane, to.colorSlots()[c], rows.samples[c], count);
      }
      if (to.hasAlpha()) {
        Samples.carryAlpha(from, to, rows.alpha, count);
        Samples.write(to, memory, offset, plane, to.alphaSlot(), rows.alpha, count);
      }
    }
  }
}
