package org.inkwright.internal.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.inkwright.internal.kernels.choice.Availability;
import org.inkwright.internal.kernels.choice.Backends;
import org.inkwright.internal.kernels.pixel.Coding;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.pixel.Layout.Packing;
import org.inkwright.internal.kernels.scalar.ScalarBackend;
import org.inkwright.internal.kernels.stage.Curve;
import org.inkwright.internal.kernels.stage.Curves;
import org.inkwright.internal.kernels.stage.Matrix;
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

  static boolean isOnDevice() {
    return "gpu".equals(System.getProperty("conformance.backend"));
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

  /** Any coding, packing and order of channels, with or without alpha. */
  static Layout layout(Random random, int channels) {
    boolean alpha = random.nextBoolean();
    List<Integer> order =
        IntStream.range(0, channels + (alpha ? 1 : 0)).boxed().collect(Collectors.toList());
    Collections.shuffle(order, random);
    Coding coding = random.nextBoolean() ? Coding.UINT8 : Coding.values()[random.nextInt(3)];
    boolean fitsInt = coding == Coding.UINT8 && (order.size() == 3 || order.size() == 4);
    return new Layout(
        coding,
        Packing.values()[random.nextInt(fitsInt ? 3 : 2)],
        order.size(),
        order.stream().limit(channels).mapToInt(slot -> slot).toArray(),
        alpha ? order.get(channels) : Layout.NO_ALPHA);
  }

  /** An array of noise, of the type that a layout takes. */
  static Object memory(Random random, Layout layout, int size) {
    if (layout.packing() == Packing.INT) {
      return random.ints(size).toArray();
    }
    if (layout.coding().isFloat()) {
      return values(random, size, -0.125f, 1.125f);
    }
    byte[] bytes = new byte[size * layout.coding().bytes()];
    random.nextBytes(bytes);
    if (layout.coding() == Coding.UINT8) {
      return bytes;
    }
    short[] shorts = new short[size];
    ByteBuffer.wrap(bytes).asShortBuffer().get(shorts);
    return shorts;
  }

  /** As from sRGB to a wider space and back out of gamut, so that both ends clamp. */
  static Pipeline matrixShaper() {
    double[] weights = {1.22, -0.2, -0.02, -0.04, 1.04, 0, -0.02, -0.08, 1.1};
    return Pipeline.of(
        List.of(
            Curves.repeat(Curve.gamma(2.2), 3),
            new Matrix(weights, new double[3]),
            Curves.repeat(Curve.Parametric.SRGB.inverse(), 3)));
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
    assertAgrees(List.of(stage), input, tolerance);
  }

  static void assertAgrees(List<Stage> stages, float[] input, double tolerance) {
    Pipeline pipeline = Pipeline.of(stages);
    float[] expected = run(REFERENCE, pipeline, Coding.FLOAT, input);
    float[] actual = run(vector(), pipeline, Coding.FLOAT, input);
    double worst = 0;
    for (int i = 0; i < expected.length; i++) {
      worst = Math.max(worst, Math.abs(actual[i] - expected[i]));
    }
    assertThat(worst).as("largest error in %s", stages).isLessThanOrEqualTo(tolerance);
  }
}
