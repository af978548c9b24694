package org.inkwright.internal.gpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.inkwright.internal.gpu.source.KernelSource;
import org.inkwright.internal.kernels.Backend;
import org.inkwright.internal.kernels.Kernel;
import org.inkwright.internal.kernels.choice.Availability;
import org.inkwright.internal.kernels.choice.Devices;
import org.inkwright.internal.kernels.pixel.Coding;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.pixel.Layout.Packing;
import org.inkwright.internal.kernels.scalar.ScalarBackend;
import org.inkwright.internal.kernels.stage.FloatTable;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.kernels.stage.Pipeline;
import org.inkwright.internal.kernels.stage.Segment;
import org.inkwright.internal.kernels.stage.SegmentedCurve;
import org.inkwright.internal.kernels.stage.SegmentedCurves;
import org.inkwright.internal.kernels.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the conformance tests do not reach: the cache, failures, limits and kinds of memory. */
class OpenClBackendTest {
  private static final Backend REFERENCE = new ScalarBackend();
  private static final Layout FLOATS = floats(1);
  private static final Pipeline HALVING = scaling(0.5);

  private OpenClBackend backend;

  @BeforeEach
  void open() {
    Availability found = new OpenClDevices().chosen();
    assumeTrue(found.backend() != null || "true".equals(System.getenv("CI")), found.detail());
    assertThat(found.backend()).as(found.detail()).isNotNull();
    backend = (OpenClBackend) found.backend();
  }

  @AfterEach
  void close() {
    if (backend != null) {
      backend.close();
    }
  }

  private static Layout floats(int channels) {
    return Layout.plain(Coding.FLOAT, Packing.INTERLEAVED, channels);
  }

  private static Pipeline scaling(double factor) {
    return Pipeline.of(List.of(Matrix.scale(factor)));
  }

  private static Pipeline line(float end) {
    return Pipeline.of(List.of(new FloatTable(new int[] {2}, 1, new float[] {0, end}, 0)));
  }

  private static float resultOfOne(Kernel kernel) {
    float[] pixel = {1};
    kernel.run(pixel, 0, 0, pixel, 0, 0, 1);
    return pixel[0];
  }

  @Test
  void pipelinesThatDifferOnlyInTheirTablesShareAKernel() {
    Kernel doubling = backend.compile(line(2), FLOATS, FLOATS);
    Kernel tripling = backend.compile(line(3), FLOATS, FLOATS);
    assertThat(backend.kernelCount()).isOne();
    for (int turn = 0; turn < 2; turn++) {
      assertThat(resultOfOne(doubling)).isEqualTo(2);
      System.gc(); // Arrays may move between calls.
      assertThat(resultOfOne(doubling)).isEqualTo(2);
      assertThat(resultOfOne(tripling)).isEqualTo(3);
    }
  }

  @Test
  void theCacheIsBoundedAndAKernelThatWasDroppedStillRuns() {
    Kernel first = backend.compile(HALVING, FLOATS, FLOATS);
    for (int i = 1; i <= OpenClBackend.MOST_KERNELS; i++) {
      backend.compile(scaling(i), FLOATS, FLOATS);
    }
    assertThat(resultOfOne(first)).isEqualTo(0.5f);
    assertThat(backend.kernelCount()).isEqualTo(OpenClBackend.MOST_KERNELS);
    backend.close();
    assertThat(backend.kernelCount()).isZero();
    assertThat(resultOfOne(first)).isEqualTo(0.5f);
  }

  @Test
  void aSourceThatDoesNotCompileFailsWithTheDriversLogAndOthersStillRun() {
    KernelSource good = KernelSource.of(HALVING, FLOATS, FLOATS, 1);
    KernelSource bad =
        new KernelSource(
            good.text().replace("0.5f", "no_such_name"),
            good.parameters(),
            good.tables(),
            List.of());
    assertThatThrownBy(() -> backend.compile(bad, FLOATS, FLOATS))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContainingAll("could not compile", backend.device().name(), "no_such_name");
    assertThat(backend.kernelCount()).isZero();
    assertThat(resultOfOne(backend.compile(HALVING, FLOATS, FLOATS))).isEqualTo(0.5f);
  }

  @Test
  void aDevicesLimitsOnWorkGroupsAndBuffersAreKept() {
    Device real = backend.device();
    int room = Devices.TRANSFER_BYTES;
    Device small =
        new Device(real.platform(), real.id(), "small", real.kind(), 1, real.lanes(), 3, room);
    backend = new OpenClBackend(new Driver(), small);
    float[] pixels = new float[1000];
    Arrays.fill(pixels, 1);
    backend.compile(HALVING, FLOATS, FLOATS).run(pixels, 0, 0, pixels, 0, 0, pixels.length);
    assertThat(pixels).containsOnly(0.5f);

    int nodes = room / Float.BYTES + 1;
    Pipeline large =
        Pipeline.of(List.of(new FloatTable(new int[] {nodes}, 1, new float[nodes], 0)));
    assertThatThrownBy(() -> backend.compile(large, FLOATS, FLOATS))
        .hasMessageContaining("too large for small");
  }

  @Test
  void aRunOfSeveralTransfersConvertsEachPixelOnceInPlace() {
    float[] pixels = new float[2 * Devices.chunk(FLOATS, FLOATS) + 5];
    float[] expected = new float[pixels.length];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = i % 997;
      expected[i] = pixels[i] / 2;
    }
    backend.compile(HALVING, FLOATS, FLOATS).run(pixels, 0, 0, pixels, 0, 0, pixels.length);
    assertThat(Arrays.mismatch(pixels, expected)).isEqualTo(-1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void buffersOfEitherByteOrderGoToSeparatePlanesAndBack(boolean bigEndian) {
    int count = 37;
    ByteOrder order = bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    Layout shorts = Layout.plain(Coding.UINT16, Packing.INTERLEAVED, 2);
    Layout planar = Layout.plain(Coding.UNIT_FLOAT, Packing.PLANAR, 2);
    Pipeline identity = new Pipeline(2, List.of(), null);
    byte[] noise = new byte[1 + 4 * count];
    new Random(1).nextBytes(noise);
    noise[0] = 0;
    ByteBuffer source = ByteBuffer.wrap(noise).order(order).asReadOnlyBuffer().order(order);
    float[][] expected = new float[2][3 + count];
    float[][] planes = new float[2][3 + count];
    REFERENCE.compile(identity, shorts, planar).run(source, 1, 0, expected, 3, 0, count);
    backend.compile(identity, shorts, planar).run(source, 1, 0, planes, 3, 0, count);
    assertThat(planes).isDeepEqualTo(expected);

    ByteBuffer target = ByteBuffer.allocateDirect(noise.length).order(order);
    backend.compile(identity, planar, shorts).run(planes, 3, 0, target, 1, 0, count);
    assertThat(target).isEqualTo(source);
  }

  @Test
  void everyKindOfSegmentAgreesWithTheReference() {
    SegmentedCurve curve =
        new SegmentedCurve(
            new float[] {-1, 0, 1, 2},
            List.of(
                new Segment.PowerLaw(1, 0.5, 0.1, -0.2),
                new Segment.PowerLaw(2.2, 1, 0.5, 0.1),
                new Segment.Samples(0, 1, 0.3, new float[] {0.1f, 0.9f, 1.2f}),
                new Segment.Logarithm(2, 0.5, 1, -1.5, 0.25),
                new Segment.Exponential(0.5, 2, 0.7, -1, 0.1)));
    assertAgrees(new SegmentedCurves(List.of(curve)), -2, 3);
  }

  @Test
  void floatTablesAgreeWithTheReference() {
    float[] nodes = noise(3 * 4 * 5 * 9, -2, 2);
    assertAgrees(new FloatTable(new int[] {3, 4, 5}, 9, nodes, 1), -0.25f, 1.25f);
  }

  private static float[] noise(int count, float low, float high) {
    Random random = new Random(1);
    float[] values = new float[count];
    for (int i = 0; i < count; i++) {
      values[i] = random.nextFloat(low, high);
    }
    return values;
  }

  private void assertAgrees(Stage stage, float low, float high) {
    float[] input = noise(500 * stage.inputs(), low, high);
    assertThat(results(backend, stage, input))
        .containsExactly(results(REFERENCE, stage, input), within(2e-5f));
  }

  private static float[] results(Backend on, Stage stage, float[] input) {
    int count = input.length / stage.inputs();
    float[] output = new float[count * stage.outputs()];
    on.compile(Pipeline.of(List.of(stage)), floats(stage.inputs()), floats(stage.outputs()))
        .run(input, 0, 0, output, 0, 0, count);
    return output;
  }
}
