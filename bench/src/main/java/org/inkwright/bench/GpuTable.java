package org.inkwright.bench;

import java.util.Locale;
import java.util.Map;
import org.inkwright.Backend;
import org.openjdk.jmh.runner.RunnerException;

/** The table about the OpenCL backend. */
final class GpuTable {
  private GpuTable() {}

  static void print() throws RunnerException {
    Markdown.OUT.printf("%nOpenCL: %s%n", Backend.GPU.status());
    if (!Backend.GPU.isAvailable()) {
      return;
    }
    Markdown.heading(
        "kernel", "transfer, ns a pixel", "compute, ns a pixel", "× scalar", "vector × this");
    for (GpuBenchmark.Work work : GpuBenchmark.Work.values()) {
      Timing whole = time("whole", work, Backend.GPU);
      double transfer = 1000 * time("transfer", work, Backend.GPU).microseconds(work.pixels());
      Markdown.row(
          work.name().toLowerCase(Locale.ROOT).replace('_', ' '),
          Markdown.decimal(transfer),
          Markdown.decimal(1000 * whole.microseconds(work.pixels()) - transfer),
          whole.versus(time("whole", work, Backend.SCALAR)),
          time("whole", work, Backend.VECTOR).versus(whole));
    }
  }

  private static Timing time(String method, GpuBenchmark.Work work, Backend backend)
      throws RunnerException {
    return Timing.of(GpuBenchmark.class, method, Map.of("work", work, "backend", backend));
  }
}
