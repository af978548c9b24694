package org.inkwright.internal.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inkwright.internal.kernels.Conformance.assertAgrees;
import static org.inkwright.internal.kernels.Conformance.values;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.inkwright.internal.kernels.pixel.Coding;
import org.inkwright.internal.kernels.stage.Density;
import org.inkwright.internal.kernels.stage.Extremes;
import org.inkwright.internal.kernels.stage.FastForm;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.kernels.stage.Neugebauer;
import org.inkwright.internal.kernels.stage.Parallel;
import org.inkwright.internal.kernels.stage.Pipeline;
import org.inkwright.internal.kernels.stage.Polynomial;
import org.inkwright.internal.kernels.stage.Power;
import org.inkwright.internal.kernels.stage.Radial;
import org.inkwright.internal.kernels.stage.Spline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The stages of printer models against the reference, to the bounds in docs/accuracy.md. */
@AddLifecycleHook(NeedsBackend.class)
class VectorModelsTest {
  private final Random random = new Random(1);

  @Property(tries = 40, seed = "1")
  void neugebauerAgreesForAnyInksLevelsAndBands(
      @ForAll @IntRange(min = 1, max = 8) int inks,
      @ForAll @IntRange(min = 2, max = 4) int levels,
      @ForAll @IntRange(min = 1, max = 40) int bands) {
    int used = inks > 5 ? Math.min(3, levels) : levels;
    double[] primaries = random.doubles((long) Math.pow(used, inks) * bands).toArray();
    assertAgrees(
        new Neugebauer(inks, used, primaries), values(random, 300 * inks, -0.125f, 1.125f), 2e-6);
  }

  @Property(tries = 40, seed = "1")
  void polynomialsAgreeWhateverTermsTheyLack(
      @ForAll @IntRange(min = 1, max = 8) int inputs,
      @ForAll @IntRange(min = 1, max = 30) int terms) {
    int[][] exponents = new int[terms][inputs];
    for (int[] term : exponents) {
      random.ints(1 + random.nextInt(4), 0, inputs).forEach(input -> term[input]++);
    }
    assertAgrees(
        new Polynomial(exponents, matrix(3, terms)), values(random, 300 * inputs, 0, 1), 5e-6);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5})
  void fullPolynomialsOfThreeInputsAgree(int degree) {
    int[][] exponents =
        IntStream.range(1, 216)
            .mapToObj(n -> new int[] {n / 36, n / 6 % 6, n % 6})
            .filter(term -> IntStream.of(term).sum() <= degree)
            .toArray(int[][]::new);
    assertAgrees(
        new Polynomial(exponents, matrix(3, exponents.length)), values(random, 900, 0, 1), 5e-6);
  }

  @Test
  void quarticsOfSixInputsAgreeForManyOutputs() {
    int[][] exponents =
        IntStream.range(1, 15_625)
            .mapToObj(n -> IntStream.of(1, 5, 25, 125, 625, 3125).map(p -> n / p % 5).toArray())
            .filter(term -> IntStream.of(term).sum() <= 4)
            .toArray(int[][]::new);
    assertAgrees(
        new Polynomial(exponents, matrix(20, exponents.length)), values(random, 1800, -1, 1), 5e-5);
  }

  @Test
  void densitiesAgreeBothWays() {
    assertAgrees(Density.FROM_FACTORS, values(random, 30_000, -0.125f, 1.875f), 2e-6);
    assertAgrees(Density.TO_FACTORS, values(random, 30_000, -0.25f, 7.75f), 2e-6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1 / 3.0, 1, 2.8, 20})
  void powersAgree(double exponent) {
    assertAgrees(new Power(5, exponent), values(random, 20_000, -0.125f, 1), 2e-6);
  }

  @ParameterizedTest
  @CsvSource({"1, 0.01", "1.7, 0.01", "2.8, 0.003", "4, 0.05", "10, 0.003", "2, 0"})
  void yuleNielsenAgrees(double n, double darkest) {
    double[] roots = random.doubles(16 * 36, darkest, 1).map(r -> Math.pow(r, 1 / n)).toArray();
    Arrays.fill(roots, roots.length - 36, roots.length, Math.pow(darkest, 1 / n));
    assertAgrees(
        List.of(new Neugebauer(4, 2, roots), new Power(36, n)), values(random, 8000, 0, 1), 1e-5);
  }

  @ParameterizedTest
  @CsvSource({"4, 7", "1, 1", "5, 3", "8, 13"})
  void radialBumpsAgree(int inputs, int outputs) {
    Radial radial = new Radial(random.doubles(inputs * 101L, 0, 3).toArray(), matrix(outputs, 101));
    assertAgrees(radial, values(random, inputs * 600, 0, 3), 2e-5);
  }

  @Property(tries = 20, seed = "1")
  void splinesAgreeWithAndWithoutDerivatives(
      @ForAll @IntRange(min = 1, max = 4) int inputs, @ForAll boolean derivatives) {
    List<Spline.Axis> axes =
        Stream.generate(
                () ->
                    new Spline.Axis(
                        1 + random.nextInt(9), random.nextDouble() - 0.5, random.nextDouble() / 2))
            .limit(inputs)
            .toList();
    float[] coefficients =
        values(random, Spline.VALUES * Spline.nodes(axes) + Spline.PADDING, 0, 1);
    assertAgrees(
        new Spline(axes, coefficients, derivatives),
        values(random, 700 * inputs, -0.125f, 1.125f),
        derivatives ? 2e-4 : 1e-5);
  }

  @Test
  void onlyTheReferenceRunsTheExactFormOfAStage() {
    Pipeline fast = Pipeline.of(List.of(Matrix.scale(3)));
    Pipeline both =
        Pipeline.of(List.of(new FastForm(Pipeline.of(List.of(Matrix.scale(2))), () -> fast)));
    float[] one = {1};
    assertThat(Conformance.run(Conformance.REFERENCE, both, Coding.FLOAT, one)).containsExactly(2);
    assertThat(Conformance.run(Conformance.vector(), both, Coding.FLOAT, one)).containsExactly(3);
  }

  @Test
  void nestedBranchesAgree() {
    Pipeline extremes = Pipeline.of(List.of(Extremes.OF_THREE));
    Pipeline inner = Pipeline.of(List.of(new Parallel(new Pipeline(3, List.of(), null), extremes)));
    assertAgrees(
        new Parallel(inner, Pipeline.of(List.of(matrix(9, 3)))),
        values(random, 3 * 700, 0, 1),
        1e-6);
  }

  private Matrix matrix(int rows, int columns) {
    return new Matrix(
        random.doubles((long) rows * columns, -1, 1).toArray(), random.doubles(rows).toArray());
  }
}
