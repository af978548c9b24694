package org.inkwright.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.inkwright.Backend;
import org.inkwright.ColorProfile;
import org.inkwright.ColorTransform;
import org.inkwright.Intent;
import org.inkwright.PixelConverter;
import org.inkwright.PixelFormat;
import org.inkwright.SampleType;
import org.inkwright.color.Channels;
import org.inkwright.measure.Measurements;
import org.inkwright.measure.Patch;
import org.inkwright.model.ModelKind;
import org.inkwright.model.PrinterModel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Printer models from planes of ink to planes of Lab, with no baked table. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class ModelBenchmark {
  static final int PIXELS = 1 << 14;
  static final List<ModelKind> KINDS =
      List.of(
          ModelKind.MASKING3,
          ModelKind.MASKING4,
          ModelKind.YNSN,
          ModelKind.CELLULAR_YNSN,
          ModelKind.AUTO);

  /** The model's file. */
  @Param("")
  public String file;

  @Param public Backend backend;

  private PixelConverter converter;
  private float[] inks;
  private final float[] lab = new float[3 * PIXELS];

  /** Reads the model, and makes random inks. */
  @Setup
  public void setUp() throws IOException {
    PrinterModel model = PrinterModel.read(Path.of(file));
    converter =
        ColorTransform.from(model.toProfile())
            .to(ColorProfile.lab())
            .intent(Intent.ABSOLUTE)
            .exact(true)
            .backend(backend)
            .build()
            .converter(
                PixelFormat.of(model.channels(), SampleType.FLOAT).planar(),
                PixelFormat.LAB_FLOAT.planar());
    inks = new float[model.channels().count() * PIXELS];
    Random random = new Random(1);
    for (int i = 0; i < inks.length; i++) {
      inks[i] = random.nextFloat();
    }
  }

  /** To the sample press, or to its patches without black. */
  static PrinterModel fit(ModelKind kind) throws IOException {
    Measurements chart = Inputs.chart();
    return PrinterModel.fit(kind.appliesTo(Channels.CMYK) ? chart : withoutBlack(chart), kind);
  }

  private static Measurements withoutBlack(Measurements chart) {
    return Measurements.of(
        chart.name(),
        Channels.CMY,
        chart.colorimeter(),
        chart.patches().stream()
            .filter(patch -> patch.device()[3] == 0)
            .map(
                patch ->
                    new Patch(
                        patch.id(),
                        "",
                        Arrays.copyOf(patch.device(), 3),
                        patch.lab().orElseThrow(),
                        null))
            .toList());
  }

  /** Runs it. */
  @Benchmark
  public void toLab() {
    converter.convert(inks, 0, lab, 0, PIXELS);
  }
}
