package org.inkwright.bench;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.inkwright.Backend;
import org.inkwright.ColorProfile;
import org.inkwright.PixelConverter;
import org.inkwright.bench.peer.LittleCms;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** From open profiles to something that converts pixels, once warm. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class BuildBenchmark {
  @Param public Job job;

  private ColorProfile source;
  private ColorProfile target;
  private List<LittleCms.Profile> peerProfiles;

  /** Opens the profiles. */
  @Setup
  public void setUp() throws IOException {
    source = job.source();
    target = job.target();
    peerProfiles = job.littleCmsProfiles();
  }

  /** Inkwright. */
  @Benchmark
  public PixelConverter inkwright() {
    return job.converter(source, target, Backend.AUTO);
  }

  /** Little CMS. */
  @Benchmark
  public void littleCms() {
    job.littleCms(peerProfiles).close();
  }
}
