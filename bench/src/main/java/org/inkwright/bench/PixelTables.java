package org.inkwright.bench;

import static org.inkwright.bench.Markdown.decimal;
import static org.inkwright.bench.Markdown.heading;
import static org.inkwright.bench.Markdown.row;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.inkwright.SampleType;
import org.openjdk.jmh.runner.RunnerException;

/** The tables about converting pixels between profiles. */
final class PixelTables {
  private PixelTables() {}

  static void convert() throws RunnerException {
    heading(
        "job",
        "pixels",
        "Inkwright, Mpx/s",
        "Little CMS, Mpx/s",
        "× Little CMS",
        "× ColorConvertOp",
        "bytes allocated a pixel");
    for (Job job : Job.chosen()) {
      for (Inputs.Content content : Inputs.Content.values()) {
        Map<String, ?> parameters = Map.of("job", job, "content", content);
        Timing ours = Timing.of(ConvertBenchmark.class, "inkwright", parameters);
        Timing peer = Timing.of(ConvertBenchmark.class, "littleCms", parameters);
        row(
            job.label,
            content.name().toLowerCase(Locale.ROOT),
            ours.speed(Inputs.PIXELS),
            peer.speed(Inputs.PIXELS),
            ours.versus(peer),
            job.from.sampleType() == SampleType.UINT8
                ? ours.versus(Timing.of(ConvertBenchmark.class, "jdk", parameters))
                : "",
            ours.bytesAllocated(Inputs.PIXELS));
      }
    }
  }

  static void build() throws RunnerException {
    heading("building", "Inkwright, ms", "Little CMS, ms", "share of Little CMS's time");
    for (Job job : Job.values()) {
      if (job.from.sampleType() == SampleType.UINT8) {
        double ours =
            Timing.of(BuildBenchmark.class, "inkwright", Map.of("job", job)).milliseconds();
        double peer =
            Timing.of(BuildBenchmark.class, "littleCms", Map.of("job", job)).milliseconds();
        row(job.label, decimal(ours), decimal(peer), decimal(ours / peer));
      }
    }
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
