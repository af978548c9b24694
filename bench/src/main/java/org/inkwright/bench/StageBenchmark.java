package org.inkwright.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.inkwright.internal.kernels.Kernel;
import org.inkwright.internal.kernels.choice.Backends;
import org.inkwright.internal.kernels.pixel.Coding;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.stage.Neugebauer;
import org.inkwright.internal.kernels.stage.Pipeline;
import org.inkwright.internal.kernels.stage.Polynomial;
import org.inkwright.internal.kernels.stage.Stage;
import org.inkwright.internal.model.Fit;
import org.inkwright.internal.modelfile.ModelFile;
import org.inkwright.model.ModelKind;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The arithmetic at the heart of a fitted model, without the curves and Lab around it. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class StageBenchmark {
  static final int PIXELS = 1 << 12;

  /** A model, and its multiplications or multiply-adds for one pixel. */
  public enum Core {
    POLYNOMIAL_18("18-term polynomial", ModelKind.MASKING3, 15 + 3 * 18),
    POLYNOMIAL_27("27-term polynomial", ModelKind.MASKING4, 24 + 3 * 27),
    // Areas, the mix, a power as eight multiply-adds, and XYZ.
    YNSN("YNSN, 4 inks, 36 bands", ModelKind.YNSN, 15 + 36 * (16 + 8 + 3));

    final String label;
    final ModelKind kind;
    final int operations;

    Core(String label, ModelKind kind, int operations) {
      this.label = label;
      this.kind = kind;
      this.operations = operations;
    }
  }

  @Param public Core core;

  private Kernel kernel;
  private final float[] inks = new float[4 * PIXELS];
  private final float[] results = new float[3 * PIXELS];

  /** Fits the model, and takes the stages from its file. */
  @Setup
  public void setUp() throws IOException {
    Path file = Files.createTempFile("inkwright", ".model");
    ModelBenchmark.fit(core.kind).write(file);
    Fit fit = ModelFile.read(Files.readAllBytes(file), core.label).fit();
    List<Stage> stages =
        Stream.concat(fit.core().stream(), fit.weights().stream())
            .dropWhile(stage -> !(stage instanceof Polynomial || stage instanceof Neugebauer))
            .limit(core == Core.YNSN ? 3 : 1)
            .toList();
    Files.delete(file);
    Pipeline pipeline = Pipeline.of(stages);
    kernel =
        Backends.open("vector")
            .compile(
                pipeline,
                Layout.plain(Coding.FLOAT, Layout.Packing.PLANAR, pipeline.inputs()),
                Layout.plain(Coding.FLOAT, Layout.Packing.PLANAR, 3));
    Random random = new Random(1);
    for (int i = 0; i < inks.length; i++) {
      inks[i] = random.nextFloat();
    }
  }

  /** Runs it. */
  @Benchmark
  public void run() {
    kernel.run(inks, 0, PIXELS, results, 0, PIXELS, PIXELS);
  }
}
