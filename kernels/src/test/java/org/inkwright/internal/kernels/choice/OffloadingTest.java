package org.inkwright.internal.kernels.choice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.inkwright.internal.kernels.Backend;
import org.inkwright.internal.kernels.pixel.Coding;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.pixel.Layout.Packing;
import org.inkwright.internal.kernels.scalar.ScalarBackend;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.kernels.stage.Pipeline;
import org.inkwright.internal.kernels.stage.Radial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With stand-ins for a GPU, which run on the CPU. */
class OffloadingTest {
  private static final Backend CPU = new ScalarBackend();
  private static final Pipeline LIGHT = Pipeline.of(List.of(Matrix.scale(0.5)));
  private static final Pipeline HEAVY =
      Pipeline.of(
          List.of(
              new Radial(
                  new Random(1).doubles(100).toArray(),
                  Matrix.linear(1, new Random(2).doubles(100, 0, 0.01).toArray()))));
  private static final Layout FLOATS = Layout.plain(Coding.FLOAT, Packing.INTERLEAVED, 1);

  private final List<String> warnings = new ArrayList<>();
  private final List<Integer> transfers = new ArrayList<>();

  private Backend auto(UnaryOperator<Pipeline> fault, boolean failsOnLongRuns) {
    Backend device =
        (pipeline, from, to) ->
            (source, at, plane, target, targetAt, targetPlane, count) -> {
              transfers.add(count);
              if (failsOnLongRuns && count >= Offloading.LONG_RUN) {
                throw new UnsupportedOperationException("OpenCL: device lost");
              }
              CPU.compile(fault.apply(pipeline), from, to)
                  .run(source, at, plane, target, targetAt, targetPlane, count);
            };
    return new Offloading(CPU, () -> Optional.of(device), warnings::add);
  }

  private static float[] inPlace(Backend backend, Pipeline pipeline, int count) {
    float[] pixels = new float[count];
    Arrays.fill(pixels, 0.25f);
    backend.compile(pipeline, FLOATS, FLOATS).run(pixels, 0, 0, pixels, 0, 0, count);
    return pixels;
  }

  @Test
  void onlyLongHeavyRunsGoToTheDeviceAndOnlyAfterACheck() {
    Backend auto = auto(pipeline -> pipeline, false);
    inPlace(auto, LIGHT, Offloading.LONG_RUN);
    inPlace(auto, HEAVY, 1000);
    assertThat(transfers).isEmpty();
    assertThat(inPlace(auto, HEAVY, Offloading.LONG_RUN)).containsOnly(inPlace(CPU, HEAVY, 1));
    assertThat(transfers).containsExactly(256, Offloading.LONG_RUN);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDeviceThatIsWrongOrFailsIsGivenUpWithOneWarning(boolean fails) {
    Backend auto = auto(pipeline -> fails ? pipeline : LIGHT, fails);
    for (int run = 0; run < 2; run++) {
      assertThat(inPlace(auto, HEAVY, Offloading.LONG_RUN)).containsOnly(inPlace(CPU, HEAVY, 1));
    }
    assertThat(warnings).singleElement().asString().contains(fails ? "device lost" : "differ");
  }
}
