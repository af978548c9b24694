package org.inkwright.bench;

import com.sun.jna.Memory;
import java.awt.color.ICC_Profile;
import java.awt.image.ColorConvertOp;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.util.Collections;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.inkwright.ColorProfile;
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
      for (Job other : Job.values()) {
        Object pixels = Inputs.allocate(other.from);
        other
            .converter(other.source(), other.target())
            .convert(pixels, 0, Inputs.allocate(other.to), 0, Inputs.PIXELS);
      }
      converter = work.job.converter(work.job.source(), work.job.target());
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

  /** The JDK's operation, on rasters, for the 8-bit jobs. */
  @State(Scope.Benchmark)
  public static class Jdk {
    ColorConvertOp operation;
    WritableRaster source;
    WritableRaster target;

    /** Builds it. */
    @Setup
    public void setUp(Work work) throws IOException {
      operation =
          new ColorConvertOp(
              new ICC_Profile[] {profile(work.job.source()), profile(work.job.target())}, null);
      source = raster((byte[]) work.source, work.job.from.samples());
      target = raster((byte[]) work.target, work.job.to.samples());
    }

    private static ICC_Profile profile(ColorProfile profile) {
      return ICC_Profile.getInstance(profile.iccBytes().orElseThrow());
    }

    private static WritableRaster raster(byte[] pixels, int bands) {
      DataBuffer data = new DataBufferByte(pixels, pixels.length);
      int[] order = IntStream.range(0, bands).toArray();
      return Raster.createInterleavedRaster(
          data, Inputs.SIDE, Inputs.SIDE, Inputs.SIDE * bands, bands, order, null);
    }
  }

  /** Inkwright. */
  @Benchmark
  public void inkwright(Work work, Ours ours) {
    ours.converter.convert(work.source, 0, work.target, 0, Inputs.PIXELS);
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

  /** ColorConvertOp. */
  @Benchmark
  public Raster jdk(Jdk jdk) {
    return jdk.operation.filter(jdk.source, jdk.target);
  }
}
