package org.inkwright.internal.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.inkwright.internal.kernels.choice.Availability;
import org.inkwright.internal.kernels.choice.Backends;
import org.inkwright.internal.kernels.pixel.Coding;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.pixel.Layout.Packing;
import org.inkwright.internal.kernels.scalar.ScalarBackend;
import org.inkwright.internal.kernels.stage.Pipeline;
import org.inkwright.internal.kernels.stage.Stage;
import org.inkwright.internal.kernels.stage.Table;

/** Runs a pipeline on the vector backend and on the reference, and compares. */
final class Conformance {
  static final Backend REFERENCE = new ScalarBackend();

  private Conformance() {}

  /** The backend under test. The gpu module runs these tests with its own. */
  static Availability underTest() {
    return Backends.named(System.getProperty("conformance.backend", "vector"));
  }

  static Backend vector() {
    Availability vector = underTest();
    if ("true".equals(System.getenv("CI"))) {
      assertThat(vector.backend()).as(vector.detail()).isNotNull();
    }
    assumeTrue(vector.backend() != null, vector.detail());
    return vector.backend();
  }

  /** A table of noise: no smooth table is harder on an interpolator. */
  static Table noiseTable(Random random, int outputs, int linearAxes, int... grid) {
    short[] nodes = new short[Arrays.stream(grid).reduce(outputs, (a, b) -> a * b)];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = (short) random.nextInt();
    }
    return new Table(grid, outputs, nodes, linearAxes);
  }

  /**
   * Values in a range, of which a quarter are multiples of an eighth of it: ends, nodes and ties.
   */
  static float[] values(Random random, int count, float low, float high) {
    float[] values = new float[count];
    for (int i = 0; i < count; i++) {
      float unit = random.nextInt(4) == 0 ? random.nextInt(9) / 8f : random.nextFloat();
      values[i] = low + unit * (high - low);
    }
    return values;
  }

  static float[] run(Backend backend, Pipeline pipeline, Coding coding, float[] input) {
    int count = input.length / pipeline.inputs();
    float[] output = new float[count * pipeline.outputs()];
    backend
        .compile(
            pipeline,
            Layout.plain(coding, Packing.INTERLEAVED, pipeline.inputs()),
            Layout.plain(coding, Packing.INTERLEAVED, pipeline.outputs()))
        .run(input, 0, 0, output, 0, 0, count);
    return output;
  }

  static void assertAgrees(Stage stage, float[] input, double tolerance) {
    Pipeline pipeline = Pipeline.of(List.of(stage));
    float[] expected = run(REFERENCE, pipeline, Coding.FLOAT, input);
    float[] actual = run(vector(), pipeline, Coding.FLOAT, input);
    double worst = 0;
    for (int i = 0; i < expected.length; i++) {
      worst = Math.max(worst, Math.abs(actual[i] - expected[i]));
    }
    assertThat(worst).as("largest error in %s", stage).isLessThanOrEqualTo(tolerance);
  }
}
