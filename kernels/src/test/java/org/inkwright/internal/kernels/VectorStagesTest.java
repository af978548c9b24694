package org.inkwright.internal.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inkwright.internal.kernels.Conformance.assertAgrees;
import static org.inkwright.internal.kernels.Conformance.noiseTable;
import static org.inkwright.internal.kernels.Conformance.values;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.inkwright.internal.kernels.pixel.Coding;
import org.inkwright.internal.kernels.stage.Curve;
import org.inkwright.internal.kernels.stage.Curves;
import org.inkwright.internal.kernels.stage.LabConversion;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.kernels.stage.Pin;
import org.inkwright.internal.kernels.stage.Pipeline;
import org.inkwright.internal.kernels.stage.Table;
import org.junit.jupiter.api.Test;

/** Each vector pass against the reference, to the bounds in docs/accuracy.md. */
@AddLifecycleHook(NeedsBackend.class)
class VectorStagesTest {
  private static final double STEP = 1.0 / 65535;

  private final Random random = new Random(1);

  @Property(tries = 120, seed = "1")
  void tablesOfAnyShapeAgree(
      @ForAll @IntRange(min = 1, max = 8) int inputs,
      @ForAll @IntRange(min = 1, max = 15) int outputs,
      @ForAll long seed) {
    Random shape = new Random(seed);
    int[] grid = shape.ints(inputs, 2, inputs <= 4 ? 10 : 4).toArray();
    int linearAxes = shape.nextBoolean() ? 0 : shape.nextInt(inputs);
    Table table = noiseTable(shape, outputs, linearAxes, grid);
    assertAgrees(table, values(shape, 300 * inputs, -0.125f, 1.125f), 0.25 * STEP);
  }

  @Test
  void fifteenInputsAgree() {
    int[] grid = new int[15];
    Arrays.fill(grid, 2);
    assertAgrees(noiseTable(random, 3, 0, grid), values(random, 15 * 40, 0, 1), 0.25 * STEP);
    assertAgrees(noiseTable(random, 3, 12, grid), values(random, 15 * 4, 0, 1), STEP);
  }

  @Test
  void curvesAgreeDownToTheDeepestShadows() {
    Curve sampled = Curve.Sampled.of(1024, x -> x * x);
    float[] input = values(random, 50_000, -0.125f, 1.125f);
    for (int i = 0; i < input.length; i += 5) {
      input[i] = Math.scalb(input[i], -random.nextInt(60));
    }
    for (Curve curve :
        List.of(Curve.Parametric.SRGB, Curve.gamma(2.4), Curve.gamma(1.8), sampled)) {
      assertAgrees(Curves.repeat(curve, 2), input, STEP);
      assertAgrees(Curves.repeat(curve.inverse(), 2), input, STEP);
    }
  }

  @Test
  void matricesAgree() {
    Matrix matrix = new Matrix(random.doubles(12, -1, 1).toArray(), new double[] {0.1, 0, -0.3});
    assertAgrees(matrix, values(random, 4000, -1, 1), 1e-6);
    assertAgrees(Matrix.scale(2, 0, -1), values(random, 3000, -1, 1), 0);
  }

  @Test
  void labAgreesBothWays() {
    assertAgrees(LabConversion.XYZ_TO_LAB, values(random, 60_000, 0, 2), 2e-4);
    assertAgrees(LabConversion.XYZ_TO_LAB, values(random, 60_000, -0.02f, 0.02f), 2e-4);
    assertAgrees(LabConversion.LAB_TO_XYZ, values(random, 60_000, -100, 100), 2e-6);
  }

  @Test
  void nanCountsAsZeroAndInfinitiesAreClamped() {
    Pipeline identity = new Pipeline(1, List.of(), null);
    float negativeNan = Float.intBitsToFloat(0xFFC0_0000);
    float[] input = {
      Float.NaN, negativeNan, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY, 2, -2
    };
    for (Backend backend : List.of(Conformance.REFERENCE, Conformance.vector())) {
      assertThat(Conformance.run(backend, identity, Coding.UNIT_FLOAT, input))
          .containsExactly(0, 0, 1, 0, 1, 0);
      assertThat(Conformance.run(backend, identity, Coding.FLOAT, input))
          .containsExactly(0, 0, 1000, -1000, 2, -2);
    }
  }

  @Test
  void aPinCatchesItsColorAndNoNeighbor() {
    Pin pin = new Pin(new double[] {1, 1}, new double[] {0, 0});
    Pipeline pipeline = new Pipeline(2, List.of(Matrix.scale(0.5, 0.5)), pin);
    float near = 65534 / 65535f;
    for (Backend backend : List.of(Conformance.REFERENCE, Conformance.vector())) {
      assertThat(Conformance.run(backend, pipeline, Coding.UNIT_FLOAT, new float[] {1, 1, 1, near}))
          .containsExactly(0, 0, 0.5f, near / 2);
    }
  }
}
