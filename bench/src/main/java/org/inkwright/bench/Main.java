package org.inkwright.bench;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.inkwright.Backend;
import org.inkwright.SampleType;
import org.inkwright.bench.Inputs.Content;
import org.inkwright.bench.peer.LittleCms;
import org.inkwright.model.ModelKind;
import org.openjdk.jmh.runner.RunnerException;

/** Runs the benchmarks and prints Markdown tables. Arguments pick tables; none means all. */
public final class Main {
  private static final List<String> TABLES = List.of("convert", "build", "models", "fit", "invert");
  private static final PrintStream OUT = new PrintStream(System.out, true, StandardCharsets.UTF_8);

  private Main() {}

  /** Runs them. */
  public static void main(String[] arguments) throws RunnerException {
    List<String> tables = arguments.length == 0 ? TABLES : List.of(arguments);
    if (!TABLES.containsAll(tables)) {
      System.err.println("bench: the tables are " + TABLES);
      System.exit(2);
    }
    if (!LittleCms.isInstalled()) {
      System.err.println("bench: Little CMS is missing; on Debian, install liblcms2-2");
      System.exit(1);
    }
    OUT.printf(
        "JDK %s; %s; Little CMS %s%n",
        Runtime.version(), Backend.AUTO.status(), LittleCms.version());
    if (tables.contains("convert")) {
      convert();
    }
    if (tables.contains("build")) {
      build();
    }
    if (tables.contains("models")) {
      models();
    }
    if (tables.contains("fit")) {
      fit();
    }
    if (tables.contains("invert")) {
      invert();
    }
  }

  private static void convert() throws RunnerException {
    heading(
        "job",
        "pixels",
        "Inkwright, Mpx/s",
        "Little CMS, Mpx/s",
        "× Little CMS",
        "× ColorConvertOp",
        "bytes allocated a pixel");
    for (Job job : Job.values()) {
      for (Content content : Content.values()) {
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

  private static void build() throws RunnerException {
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

  private static void models() throws RunnerException {
    heading("model to Lab", "vector, Mpx/s", "scalar, Mpx/s", "× scalar");
    for (ModelKind kind : ModelBenchmark.KINDS) {
      compareBackends(ModelBenchmark.class, "toLab", kind, ModelBenchmark.PIXELS);
    }
  }

  private static void invert() throws RunnerException {
    heading("Lab to CMYK, solved", "vector, Mpx/s", "scalar, Mpx/s", "× scalar");
    for (ModelKind kind : List.of(ModelKind.AUTO, ModelKind.YNSN)) {
      compareBackends(InvertBenchmark.class, "toInks", kind, InvertBenchmark.PIXELS);
    }
  }

  private static void compareBackends(Class<?> benchmark, String method, ModelKind kind, int pixels)
      throws RunnerException {
    Timing vector =
        Timing.of(benchmark, method, Map.of("kind", kind.name(), "backend", Backend.VECTOR));
    Timing scalar =
        Timing.of(benchmark, method, Map.of("kind", kind.name(), "backend", Backend.SCALAR));
    row(kind.toString(), vector.speed(pixels), scalar.speed(pixels), vector.versus(scalar));
  }

  private static void fit() throws RunnerException {
    heading("simulated spectral patches", "fitting auto in a 1 GB heap, s");
    for (int patches : new int[] {1_600, 16_000}) {
      Timing timing = Timing.once(FitBenchmark.class, "auto", Map.of("patches", patches));
      row(Integer.toString(patches), decimal(timing.milliseconds() / 1000));
    }
  }

  private static String decimal(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }

  private static void heading(String... names) {
    OUT.println();
    row(names);
    OUT.println("|" + "---|".repeat(names.length));
  }

  private static void row(String... cells) {
    OUT.println("| " + String.join(" | ", cells) + " |");
  }
}
