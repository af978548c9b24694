package org.inkwright.internal.kernels;

import static org.inkwright.internal.kernels.Conformance.assertAgrees;
import static org.inkwright.internal.kernels.Conformance.values;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.kernels.stage.Polynomial;
import org.inkwright.internal.kernels.stage.Sectors;
import org.inkwright.internal.kernels.stage.Shepard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Shepard's stage and the four-sector one against the reference. */
class PiecewiseModelsTest {
  private static final double TOLERANCE = 1e-5;

  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource({"1, 2", "8, 0.1", "32, 1", "33, 3", "700, 10"})
  void shepardAgreesInsideAndOutsideScatteredPoints(int count, double mu) {
    Shepard stage =
        new Shepard(random.doubles(3L * count).toArray(), random.doubles(3L * count).toArray(), mu);
    assertAgrees(stage, values(random, 3 * 700, -0.25f, 1.25f), TOLERANCE);
  }

  /** Eighths are floats, and most tenths are not. */
  @ParameterizedTest
  @ValueSource(ints = {8, 10})
  void shepardAgreesOnTheNodesAndFacesOfACube(int steps) {
    int side = steps + 1;
    double[] points =
        IntStream.range(0, side * side * side)
            .flatMap(n -> IntStream.of(n / side / side, n / side % side, n % side))
            .mapToDouble(step -> (double) step / steps)
            .toArray();
    float[] colors = values(random, 3 * 700, 0, 1);
    for (int i = 0; i < colors.length; i++) {
      if (random.nextBoolean()) {
        colors[i] = random.nextInt(side) / (float) steps;
      }
    }
    assertAgrees(
        new Shepard(points, random.doubles(points.length).toArray(), 0.5), colors, TOLERANCE);
  }

  @Test
  void shepardTakesNegativeZeroAsZero() {
    Shepard stage =
        new Shepard(new double[] {0, 1, 1, 1, 1, 1}, new double[] {0, 0, 0, 1, 1, 1}, 2);
    assertAgrees(stage, new float[] {-0f, 0, 0}, TOLERANCE);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 5})
  void theLeastInkPicksTheSameSectorEvenWhereInksTie(int degree) {
    assertAgrees(
        new Sectors(polynomials(3, degree), new double[0][]),
        values(random, 9000, 0, 1),
        TOLERANCE);
  }

  /** Magenta's boundary crosses 0°, and each has a length of its own. */
  @ParameterizedTest
  @ValueSource(floats = {0.05f, 1.5f})
  void hueAndChromaPickTheSameSector(float densest) {
    double[][] boundaries = {{215, 240, 228}, {340, 355, 12, 4, 350, 20}, {105, 80}};
    assertAgrees(
        new Sectors(polynomials(4, 3), boundaries), values(random, 30_000, 0, densest), TOLERANCE);
  }

  private List<Polynomial> polynomials(int count, int degree) {
    int[][] terms = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, 0, 1}, {1, degree - 1, 0}};
    return Stream.generate(
            () ->
                new Matrix(
                    random.doubles(3L * terms.length, -1, 1).toArray(),
                    random.doubles(3).toArray()))
        .limit(count)
        .map(matrix -> new Polynomial(terms, matrix))
        .toList();
  }
}
