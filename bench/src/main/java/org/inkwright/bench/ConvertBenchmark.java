package org.inkwright.bench;

import com.sun.jna.Memory;
import java.io.IOException;
import java.util.Collections;
import java.util.concurrent.TimeUnit;
import org.inkwright.Backend;
import org.inkwright.PixelConverter;
import org.inkwright.bench.Inputs.Content;
import org.inkwright.bench.peer.LittleCms;
import org.inkwright.color.Channels;
import org.inkwright.measure.ToneCurves;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Four million pixels on one thread, through each engine's public API with its defaults. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class ConvertBenchmark {
  /** The job and its pixels. */
  @State(Scope.Benchmark)
  public static class Work {
    @Param public Job job;
    @Param public Content content;

    Object source;
    Object target;

    /** Makes the pixels. */
    @Setup
    public void setUp() throws IOException {
      source = Inputs.pixels(job.from, content);
      target = Inputs.allocate(job.to);
    }
  }

  /** Inkwright's converter. */
  @State(Scope.Benchmark)
  public static class Ours {
    PixelConverter converter;

    /** Runs every job first: a JIT that has seen only one would flatter it. */
    @Setup
    public void setUp(Work work) throws IOException {
      Backend backend = Backend.valueOf(System.getProperty("backend", "AUTO"));
      for (Job other : Job.available()) {
        other
            .converter(other.source(), other.target(), backend.resolve())
            .convert(
                Inputs.pixels(other.from, Inputs.Content.NOISE),
                0,
                Inputs.allocate(other.to),
                0,
                Inputs.PIXELS / 4);
      }
      converter = work.job.converter(work.job.source(), work.job.target(), backend);
    }
  }

  /** The same with tone curves. */
  @State(Scope.Benchmark)
  public static class Corrected {
    ToneCurves curves;
    PixelConverter converter;

    /** Takes 5% out of the midtones. */
    @Setup
    public void setUp(Ours ours) {
      curves = ToneCurves.of(Channels.CMYK, Collections.nCopies(4, x -> x - 0.2 * x * (1 - x)));
      converter = ours.converter.withCurves(curves);
    }
  }

  /** Little CMS's transform, with its pixels already in native memory. */
  @State(Scope.Benchmark)
  public static class Lcms {
    LittleCms transform;
    Memory source;
    Memory target;

    /** Builds it. */
    @Setup
    public void setUp(Work work) throws IOException {
      transform = work.job.littleCms(work.job.littleCmsProfiles());
      source = LittleCms.toNative(work.source);
      target = LittleCms.toNative(work.target);
    }
  }

  /** Inkwright. */
  @Benchmark
  public void inkwright(Work work, Ours ours) {
    ours.converter.convert(work.source, 0, work.target, 0, Inputs.PIXELS);
  }

  /** Inkwright, 256 pixels a call. */
  @Benchmark
  public void rows(Work work, Ours ours) {
    int from = work.job.from.samples();
    int to = work.job.to.samples();
    for (int pixel = 0; pixel < Inputs.PIXELS; pixel += 256) {
      ours.converter.convert(work.source, pixel * from, work.target, pixel * to, 256);
    }
  }

  /** Inkwright with tone curves. */
  @Benchmark
  public void corrected(Work work, Corrected corrected) {
    corrected.converter.convert(work.source, 0, work.target, 0, Inputs.PIXELS);
  }

  /** Swapping new curves in. */
  @Benchmark
  public PixelConverter swap(Corrected corrected) {
    return corrected.converter.withCurves(corrected.curves);
  }

  /** Little CMS. */
  @Benchmark
  public void littleCms(Lcms lcms) {
    lcms.transform.convert(lcms.source, lcms.target, Inputs.PIXELS);
  }
}
