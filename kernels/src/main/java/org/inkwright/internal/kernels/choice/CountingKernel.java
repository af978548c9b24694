package org.inkwright.internal.kernels.choice;

import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import org.inkwright.internal.kernels.Kernel;

/** Counts the pixels that a kernel converts, under the name of its backend. */
final class CountingKernel implements Kernel {
  private final String backend;
  private final Kernel kernel;
  private final LongAdder pixels = new LongAdder();

  CountingKernel(String backend, Kernel kernel) {
    this.backend = backend;
    this.kernel = kernel;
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
    kernel.run(source, sourceOffset, sourcePlane, target, targetOffset, targetPlane, count);
    pixels.add(count);
  }

  @Override
  public void report(Map<String, Long> counts) {
    long count = pixels.sum();
    if (count > 0) {
      counts.put(backend, counts.getOrDefault(backend, 0L) + count);
    }
  }
}
