package org.inkwright.internal.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.inkwright.internal.kernels.scalar.Evaluator;
import org.inkwright.internal.kernels.stage.Curve;
import org.inkwright.internal.kernels.stage.LabConversion;
import org.inkwright.internal.kernels.stage.Stage;
import org.inkwright.internal.kernels.stage.Table;
import org.junit.jupiter.api.Test;

/** The reference against what mathematics and the standards say. */
class ReferenceTest {
  @Property(tries = 50, seed = "1")
  void everyInterpolationReproducesAPlane(
      @ForAll @IntRange(min = 1, max = 8) int inputs, @ForAll long seed) {
    Random random = new Random(seed);
    int[] slopes = random.ints(inputs, 0, 4000).toArray();
    int[] grid = new int[inputs];
    Arrays.fill(grid, 3);
    short[] nodes = new short[(int) Math.pow(3, inputs)];
    for (int node = 0; node < nodes.length; node++) {
      for (int axis = inputs - 1, rest = node; axis >= 0; axis--, rest /= 3) {
        nodes[node] += (short) (rest % 3 * slopes[axis]);
      }
    }
    double[] color = random.doubles(inputs).toArray();
    double plane = IntStream.range(0, inputs).mapToDouble(c -> 2 * color[c] * slopes[c]).sum();
    Table table = new Table(grid, 1, nodes, random.nextInt(inputs));
    assertThat(apply(table, color)[0]).isCloseTo(plane / 65535, within(1e-12));
  }

  @Test
  void theFarCornerWeighsTheLeastFractionOrTheirProduct() {
    short[] nodes = {0, 0, 0, 0, 0, 0, 0, (short) 0xFFFF};
    int[] grid = {2, 2, 2};
    assertThat(apply(new Table(grid, 1, nodes, 0), 0.5, 0.25, 0.75)).containsExactly(0.25);
    assertThat(apply(new Table(grid, 1, nodes, 2), 0.5, 0.25, 0.75)).containsExactly(0.09375);
  }

  @Test
  void eighteenPercentGrayHasItsPublishedLightness() {
    double[] gray = {0.18 * 0.9642, 0.18, 0.18 * 0.8249};
    assertThat(apply(LabConversion.XYZ_TO_LAB, gray))
        .containsExactly(new double[] {49.496, 0, 0}, within(1e-3));
    assertThat(Curve.Parametric.SRGB.apply(128 / 255.0)).isCloseTo(0.21586, within(1e-5));
  }

  @Property(tries = 200, seed = "1")
  void curvesAreUndoneByTheirInverses(@ForAll @DoubleRange(min = 0, max = 1) double x) {
    for (Curve curve :
        List.of(
            Curve.Parametric.SRGB,
            Curve.gamma(0.45),
            Curve.Sampled.of(7, t -> t * t),
            Curve.Sampled.of(9, t -> 1 - t * t))) {
      assertThat(curve.inverse().apply(curve.apply(x))).isCloseTo(x, within(1e-9));
    }
  }

  private static double[] apply(Stage stage, double... color) {
    return Evaluator.of(List.of(stage)).apply(color);
  }
}
