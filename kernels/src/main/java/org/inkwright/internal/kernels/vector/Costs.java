package org.inkwright.internal.kernels.vector;

import static org.inkwright.internal.kernels.stage.Objective.MAX_VALUES;
import static org.inkwright.internal.kernels.stage.SpectralDistance.PROBE;
import static org.inkwright.internal.kernels.vector.PlaneMath.ONE;
import static org.inkwright.internal.kernels.vector.PlaneMath.ZERO;
import static org.inkwright.internal.kernels.vector.PlaneMath.plane;
import static org.inkwright.internal.kernels.vector.PlaneMath.planes;

import org.inkwright.internal.kernels.stage.Nearness;
import org.inkwright.internal.kernels.stage.Objective;
import org.inkwright.internal.kernels.stage.SpectralDistance;

/** The vector form of the reference's {@code Cost}, which explains the method. */
final class Costs {
  /** Where the metric holds the weights of ll, aa and bb. */
  private static final int[] SQUARES = {0, 1, 3};

  final float[][] target = planes(MAX_VALUES);

  private final PlaneMath math;
  private final Differences differences;
  private final float[][] metric = planes(4);
  private final float[][] push = planes(MAX_VALUES);
  private final float[][] weighed = planes(MAX_VALUES);
  private final float[][] probed = planes(3);
  private final float[] colorShare = plane();
  private final float[] spectralShare = plane();
  private final float[] first = plane();
  private final float[] second = plane();

  Costs(PlaneMath math) {
    this.math = math;
    differences = new Differences(math);
  }

  void aim(Objective objective) {
    if (objective instanceof Nearness nearness) {
      aim(nearness);
      return;
    }
    for (int c = 0; c < 3; c++) {
      math.line(metric[SQUARES[c]], difference(first, target, 1 << c), 1 / (PROBE * PROBE), 0);
    }
    math.line(first, difference(first, target, 0b110), 1 / (PROBE * PROBE), 0);
    math.line(
        metric[2], math.subtract(first, first, math.add(second, metric[1], metric[3])), 0.5, 0);
  }

  private void aim(Nearness nearness) {
    float[] squared = math.squaredLength(metric[0], target[1], target[2]);
    float[] gray =
        math.divide(first, ONE, math.line(first, squared, Math.pow(Nearness.NEUTRAL_REACH, -2), 1));
    float[] across =
        math.square(math.line(second, gray, nearness.neutral() - nearness.hue(), nearness.hue()));
    float[] along =
        math.square(
            math.line(first, gray, nearness.neutral() - nearness.chroma(), nearness.chroma()));
    float[] gap =
        math.divide(
            first, math.subtract(first, along, across), math.line(squared, squared, 1, 1e-9));
    math.addProduct(
        math.set(metric[1], across), math.multiply(metric[0], gap, target[1]), target[1]);
    math.multiply(metric[2], metric[0], target[2]);
    math.addProduct(
        math.set(metric[3], across), math.multiply(metric[0], gap, target[2]), target[2]);
    math.set(metric[0], ONE);
  }

  void linearize(Objective objective, float[][] guided, int inks, Quadratics out) {
    int values = objective.values();
    if (objective instanceof SpectralDistance distance) {
      spectral(distance, guided, out.cost);
    } else {
      squaredError(guided, out.cost);
    }
    for (int i = 0; i < inks; i++) {
      weigh(guided, values * (1 + i), values, weighed);
      dot(out.slope[i], push, guided, values * (1 + i), values);
      for (int j = 0; j <= i; j++) {
        dot(out.curvature[i][j], weighed, guided, values * (1 + j), values);
      }
    }
  }

  private void squaredError(float[][] color, float[] cost) {
    math.set(colorShare, ONE);
    for (int c = 0; c < 3; c++) {
      math.subtract(weighed[c], color[c], target[c]);
    }
    weigh(weighed, 0, 3, push);
    dot(cost, push, weighed, 0, 3);
  }

  private void spectral(SpectralDistance objective, float[][] values, float[] cost) {
    double floor = objective.rounding() * objective.rounding();
    float[] squared = difference(second, values, 0);
    math.sqrt(cost, math.line(cost, squared, 1, floor));
    math.divide(colorShare, ONE, math.add(first, cost, cost));
    for (int c = 0; c < 3; c++) {
      math.line(
          push[c],
          math.subtract(first, difference(first, values, 1 << c), squared),
          0.5 / PROBE,
          0);
      math.add(push[c], push[c], math.line(first, metric[SQUARES[c]], -PROBE / 2, 0));
      math.multiply(push[c], push[c], colorShare);
    }
    double weight = objective.weight() * objective.weight();
    math.set(first, ZERO);
    for (int c = 3; c < objective.values(); c++) {
      math.addProduct(first, math.subtract(push[c], values[c], target[c]), push[c]);
    }
    math.add(cost, cost, math.sqrt(first, math.line(first, first, weight, floor)));
    math.line(spectralShare, math.divide(first, ONE, first), weight / 2, 0);
    for (int c = 3; c < objective.values(); c++) {
      math.multiply(push[c], push[c], spectralShare);
    }
  }

  /** CIEDE2000 squared, to a colour that is moved by a probe along each axis whose bit is set. */
  private float[] difference(float[] out, float[][] lab, int axes) {
    for (int c = 0; c < 3; c++) {
      math.line(probed[c], lab[c], 1, (axes >> c & 1) * PROBE);
    }
    return differences.squared(out, target, probed);
  }

  private void weigh(float[][] errors, int at, int values, float[][] out) {
    math.multiply(out[0], metric[0], errors[at]);
    math.addProduct(math.multiply(out[1], metric[1], errors[at + 1]), metric[2], errors[at + 2]);
    math.addProduct(math.multiply(out[2], metric[2], errors[at + 1]), metric[3], errors[at + 2]);
    for (int c = 0; c < values; c++) {
      math.multiply(out[c], c < 3 ? colorShare : spectralShare, c < 3 ? out[c] : errors[at + c]);
    }
  }

  private void dot(float[] out, float[][] x, float[][] y, int firstOfY, int count) {
    math.multiply(out, x[0], y[firstOfY]);
    for (int c = 1; c < count; c++) {
      math.addProduct(out, x[c], y[firstOfY + c]);
    }
  }
}
