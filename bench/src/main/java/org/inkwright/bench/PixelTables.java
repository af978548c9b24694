package org.inkwright.bench;

import static org.inkwright.bench.Markdown.decimal;
import static org.inkwright.bench.Markdown.heading;
import static org.inkwright.bench.Markdown.row;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.inkwright.Backend;
import org.inkwright.ColorProfile;
import org.inkwright.PixelConverter;
import org.openjdk.jmh.runner.RunnerException;

/** The tables about converting pixels between profiles. */
final class PixelTables {
  private PixelTables() {}

  static void build() throws RunnerException, IOException {
    heading("building", "ms", "Little CMS, ms", "share of its time", "kept in memory, MB");
    for (Job job : Job.chosen()) {
      double ours = Timing.of(BuildBenchmark.class, "inkwright", Map.of("job", job)).milliseconds();
      double peer = Timing.of(BuildBenchmark.class, "littleCms", Map.of("job", job)).milliseconds();
      row(
          job.label,
          decimal(ours),
          decimal(peer),
          decimal(ours / peer),
          decimal(megabytesKept(job)));
    }
  }

  /** By a converter and its transform, apart from the profiles. */
  private static double megabytesKept(Job job) throws IOException {
    ColorProfile source = job.source();
    ColorProfile target = job.target();
    job.converter(source, target, Backend.AUTO);
    long before = heapInUse();
    List<PixelConverter> kept =
        Stream.generate(() -> job.converter(source, target, Backend.AUTO)).limit(10).toList();
    return (heapInUse() - before) / 1e6 / kept.size();
  }

  private static long heapInUse() {
    MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
    memory.gc();
    return memory.getHeapMemoryUsage().getUsed();
  }

  static void embed() throws RunnerException {
    heading(
        "BufferedImage to CMYK", "TransformOp, Mpx/s", "ColorConvertOp, Mpx/s", "× ColorConvertOp");
    for (String type : List.of("INT_RGB", "3BYTE_BGR")) {
      Timing ours = Timing.of(EmbedBenchmark.class, "transformOp", Map.of("type", type));
      Timing peer = Timing.of(EmbedBenchmark.class, "colorConvertOp", Map.of("type", type));
      row("TYPE_" + type, ours.speed(Inputs.PIXELS), peer.speed(Inputs.PIXELS), ours.versus(peer));
    }
    heading("threads that share one converter", "Mpx/s in all");
    for (int threads : new int[] {1, Runtime.getRuntime().availableProcessors(), 32}) {
      row(
          Integer.toString(threads),
          Timing.of(EmbedBenchmark.class, "shared", Map.of("threads", threads))
              .speed(EmbedBenchmark.BANDS * EmbedBenchmark.BAND_PIXELS));
    }
  }

  static void curves() throws RunnerException {
    heading("tone curves, on photographs", "without, Mpx/s", "with, Mpx/s", "swapping them, ms");
    for (Job job : List.of(Job.RGB8_CMYK8, Job.CMYK8_CMYK8)) {
      Map<String, ?> parameters = Map.of("job", job, "content", Inputs.Content.PHOTO);
      row(
          job.label,
          Timing.of(ConvertBenchmark.class, "inkwright", parameters).speed(Inputs.PIXELS),
          Timing.of(ConvertBenchmark.class, "corrected", parameters).speed(Inputs.PIXELS),
          decimal(Timing.of(ConvertBenchmark.class, "swap", parameters).milliseconds()));
    }
  }
}
