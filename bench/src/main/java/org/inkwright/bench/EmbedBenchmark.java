package org.inkwright.bench;

import java.awt.image.BufferedImage;
import java.awt.image.ColorConvertOp;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.inkwright.ColorProfile;
import org.inkwright.ColorTransform;
import org.inkwright.PixelConverter;
import org.inkwright.PixelFormat;
import org.inkwright.imaging.TransformOp;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Inkwright inside other programs: on Java 2D's images, and shared between threads. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class EmbedBenchmark {
  static final int BANDS = 128;
  static final int BAND_PIXELS = Inputs.PIXELS / 16;

  private static ColorTransform transform() throws IOException {
    return ColorTransform.from(ColorProfile.srgb()).to(Inputs.press()).build();
  }

  /** Photographs in an image of a standard type, and a CMYK image for the result. */
  @State(Scope.Benchmark)
  public static class Images {
    @Param({"INT_RGB", "3BYTE_BGR"})
    public String type;

    BufferedImage source;
    BufferedImage target;
    TransformOp ours;
    ColorConvertOp theirs;

    /** Makes them. */
    @Setup
    public void setUp() throws IOException {
      source =
          new BufferedImage(
              Inputs.SIDE,
              Inputs.SIDE,
              type.equals("INT_RGB") ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_3BYTE_BGR);
      source.setRGB(0, 0, Inputs.SIDE, Inputs.SIDE, Inputs.photographs(), 0, Inputs.SIDE);
      ours = new TransformOp(transform());
      theirs = new ColorConvertOp(null);
      target = ours.createCompatibleDestImage(source, null);
    }
  }

  /** Threads, and one converter. */
  @State(Scope.Benchmark)
  public static class Rip {
    @Param("1")
    public int threads;

    ExecutorService pool;
    List<Callable<byte[]>> bands;

    /** Makes a task for each band. */
    @Setup
    public void setUp() throws IOException {
      PixelConverter converter = transform().converter(PixelFormat.RGB_8, PixelFormat.CMYK_8);
      Object pixels = Inputs.pixels(PixelFormat.RGB_8, Inputs.Content.PHOTO);
      ThreadLocal<byte[]> inks = ThreadLocal.withInitial(() -> new byte[4 * BAND_PIXELS]);
      pool = Executors.newFixedThreadPool(threads);
      bands =
          IntStream.range(0, BANDS)
              .<Callable<byte[]>>mapToObj(
                  band ->
                      () -> {
                        converter.convert(
                            pixels,
                            3 * (band * BAND_PIXELS % Inputs.PIXELS),
                            inks.get(),
                            0,
                            BAND_PIXELS);
                        return inks.get();
                      })
              .toList();
    }

    /** Lets the JVM end. */
    @TearDown
    public void tearDown() {
      pool.shutdown();
    }
  }

  /** Inkwright. */
  @Benchmark
  public BufferedImage transformOp(Images images) {
    return images.ours.filter(images.source, images.target);
  }

  /** The JDK. */
  @Benchmark
  public BufferedImage colorConvertOp(Images images) {
    return images.theirs.filter(images.source, images.target);
  }

  /** All the bands. */
  @Benchmark
  public List<Future<byte[]>> shared(Rip rip) throws InterruptedException {
    return rip.pool.invokeAll(rip.bands);
  }
}
