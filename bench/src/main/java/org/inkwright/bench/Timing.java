package org.inkwright.bench;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs single benchmarks, each in a JVM of its own, so that peers run one after the other. */
final class Timing {
  private static final int ITERATIONS = Integer.getInteger("iterations", 5);

  private final RunResult result;

  private Timing(RunResult result) {
    this.result = result;
  }

  static Timing of(Class<?> benchmark, String method, Map<String, ?> parameters)
      throws RunnerException {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(benchmark.getName() + "." + method + "$")
            .forks(1)
            .warmupIterations(benchmark == BuildBenchmark.class ? 12 : 4)
            .warmupTime(TimeValue.milliseconds(500))
            .measurementIterations(ITERATIONS)
            .measurementTime(TimeValue.milliseconds(500))
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    parameters.forEach((name, value) -> options.param(name, value.toString()));
    return new Timing(new Runner(options.build()).runSingle());
  }

  /** For one call. */
  double milliseconds() {
    return result.getPrimaryResult().getScore();
  }

  /** Millions of pixels a second, with the standard deviation between iterations. */
  String speed(int pixelsPerCall) {
    double speed = pixelsPerCall / milliseconds() / 1000;
    double spread =
        result.getPrimaryResult().getStatistics().getStandardDeviation() / milliseconds();
    String number = speed < 20 ? "%.2f" : "%.0f";
    return String.format(Locale.ROOT, number + " ± " + number, speed, speed * spread);
  }

  /** How many times as fast as a peer. */
  String versus(Timing peer) {
    return String.format(Locale.ROOT, "%.1f×", peer.milliseconds() / milliseconds());
  }

  /** For one call, with JMH's own few hundred bytes an iteration shared out among the calls. */
  String bytesAllocated() {
    Result<?> bytes =
        Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"));
    return String.format(Locale.ROOT, "%.0f", bytes.getScore());
  }
}
