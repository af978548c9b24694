package org.inkwright.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.inkwright.Backend;
import org.inkwright.ColorProfile;
import org.inkwright.ColorTransform;
import org.inkwright.Intent;
import org.inkwright.PixelConverter;
import org.inkwright.PixelFormat;
import org.inkwright.SampleType;
import org.inkwright.model.PrinterModel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Solving for each pixel's inks, on colours that a model can print. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class InvertBenchmark {
  static final int PIXELS = 1 << 12;

  /** The model's file. */
  @Param("")
  public String file;

  @Param public Backend backend;

  private PixelConverter converter;
  private float[] lab;
  private float[] inks;

  /** The Lab of random inks that are within the usual limit. */
  static float[] printable(ColorProfile press, int count) {
    ColorTransform print =
        ColorTransform.from(press).to(ColorProfile.lab()).intent(Intent.ABSOLUTE).build();
    Random random = new Random(1);
    float[] lab = new float[3 * count];
    for (int i = 0; i < count; i++) {
      double[] color =
          print.apply(
              Stream.generate(() -> random.doubles(press.channels().count()).toArray())
                  .filter(device -> Arrays.stream(device).sum() < 3)
                  .findFirst()
                  .orElseThrow());
      for (int c = 0; c < 3; c++) {
        lab[3 * i + c] = (float) color[c];
      }
    }
    return lab;
  }

  /** Reads the model. */
  @Setup
  public void setUp() throws IOException {
    ColorProfile press = PrinterModel.read(Path.of(file)).toProfile();
    lab = printable(press, PIXELS);
    inks = new float[press.channels().count() * PIXELS];
    converter =
        ColorTransform.from(ColorProfile.lab())
            .to(press)
            .intent(Intent.ABSOLUTE)
            .exact(true)
            .backend(backend)
            .build()
            .converter(PixelFormat.LAB_FLOAT, PixelFormat.of(press.channels(), SampleType.FLOAT));
  }

  /** Runs it. */
  @Benchmark
  public void toInks() {
    converter.convert(lab, 0, inks, 0, PIXELS);
  }
}
