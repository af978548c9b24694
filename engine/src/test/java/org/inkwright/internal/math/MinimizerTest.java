package org.inkwright.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.inkwright.internal.math.Minimizer.Objective;
import org.junit.jupiter.api.Test;

class MinimizerTest {
  private static final int VARIABLES = 10;

  @Test
  void itFollowsRosenbrocksValleyToItsEnd() {
    Objective valley =
        (x, gradient) -> {
          double height = x[1] - x[0] * x[0];
          gradient[0] += -400 * x[0] * height - 2 * (1 - x[0]);
          gradient[1] += 200 * height;
          return 100 * height * height + (1 - x[0]) * (1 - x[0]);
        };
    assertThat(new Minimizer(new double[] {-1.2, 1}).minimize(valley, 100, 1e-14))
        .containsExactly(new double[] {1, 1}, within(1e-5));
  }

  @Test
  void aSecondSearchProfitsFromTheCurvatureOfTheFirst() {
    Minimizer practised = new Minimizer(new double[VARIABLES]);
    double[] bottom = practised.minimize(bowl(1), 100, 1e-14);
    assertThat(distance(bottom, 1)).isLessThan(1e-5);
    assertThat(distance(practised.minimize(bowl(1.5), 3, 0), 1.5)).isLessThan(0.01);
    assertThat(distance(new Minimizer(bottom).minimize(bowl(1.5), 3, 0), 1.5)).isGreaterThan(0.1);
  }

  @Test
  void itStopsWhenStepsGainLittle() {
    AtomicInteger calls = new AtomicInteger();
    Objective flattening =
        (x, gradient) -> {
          calls.incrementAndGet();
          gradient[0] -= Math.exp(-x[0]);
          return Math.exp(-x[0]);
        };
    new Minimizer(new double[1]).minimize(flattening, 1000, 0.01);
    assertThat(calls.get()).isLessThan(15);
  }

  @Test
  void itBacksAwayFromWhereTheFunctionIsUndefined() {
    Objective barrier =
        (x, gradient) -> {
          gradient[0] += 10 - 1 / x[0];
          return 10 * x[0] - Math.log(x[0]);
        };
    assertThat(new Minimizer(new double[] {0.5}).minimize(barrier, 50, 1e-14)[0])
        .isCloseTo(0.1, within(1e-6));
  }

  @Test
  void itStaysPutAtAMinimumAndWhenTheGradientLies() {
    Objective lying =
        (x, gradient) -> {
          gradient[0] -= 1;
          return x[0];
        };
    assertThat(new Minimizer(new double[] {2}).minimize(lying, 10, 0)).containsExactly(2);
    assertThat(new Minimizer(new double[VARIABLES]).minimize(bowl(0), 10, 0)).containsOnly(0);
  }

  /** Its curvature doubles from each variable to the next. */
  private static Objective bowl(double center) {
    return (x, gradient) -> {
      double value = 0;
      for (int i = 0; i < x.length; i++) {
        gradient[i] += 2 * (1 << i) * (x[i] - center);
        value += (1 << i) * (x[i] - center) * (x[i] - center);
      }
      return value;
    };
  }

  private static double distance(double[] x, double center) {
    return Arrays.stream(x).map(value -> Math.abs(value - center)).max().orElseThrow();
  }
}
