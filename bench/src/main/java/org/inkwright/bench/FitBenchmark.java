package org.inkwright.bench;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.inkwright.color.Channels;
import org.inkwright.color.Colorimeter;
import org.inkwright.color.Spectrum;
import org.inkwright.measure.Charts;
import org.inkwright.measure.Measurements;
import org.inkwright.measure.Patch;
import org.inkwright.model.ModelKind;
import org.inkwright.model.PrinterModel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** How fitting time grows with the chart, on noisy patches simulated from the sample press. */
@State(Scope.Benchmark)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class FitBenchmark {
  private static final double NOISE = 0.003;

  @Param("1600")
  public int patches;

  private Measurements chart;

  /** Simulates the chart. */
  @Setup
  public void setUp() throws IOException {
    Measurements clean =
        PrinterModel.fit(Inputs.chart(), ModelKind.CELLULAR_YNSN)
            .predict(Charts.spaceFilling(Channels.CMYK, patches, 4));
    Random random = new Random(1);
    chart = clean.withPatches(clean.patches().stream().map(patch -> noisy(patch, random)).toList());
  }

  private static Patch noisy(Patch patch, Random random) {
    Spectrum clean = patch.spectrum().orElseThrow();
    Spectrum read =
        new Spectrum(
            clean.wavelengths(),
            Arrays.stream(clean.values())
                .map(r -> r * (1 + NOISE * random.nextGaussian()))
                .toArray());
    return new Patch(patch.id(), "", patch.device(), Colorimeter.D50.toLab(read), read);
  }

  /** Fits it. */
  @Benchmark
  public PrinterModel auto() {
    return PrinterModel.fit(chart);
  }
}
