package org.inkwright.internal.kernels.vector;

import static org.inkwright.internal.kernels.vector.Lanes.FLOATS;
import static org.inkwright.internal.kernels.vector.Lanes.WIDTH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import org.inkwright.internal.kernels.block.Block;
import org.inkwright.internal.kernels.block.Pass;
import org.inkwright.internal.kernels.stage.Neugebauer;
import org.inkwright.internal.kernels.stage.Power;
import org.inkwright.internal.kernels.stage.Stage;

/**
 * Runs a {@link Power} in place. A logarithm and an exponential take about 35 operations. But a mix
 * of primaries lies between the least and the greatest of them, and over such a range a polynomial
 * of eight multiply-adds is usually as close.
 */
final class PowerPass implements Pass {
  private static final int DEGREE = 8;
  private static final double TOLERANCE = 3e-7;

  private final Steps steps;

  PowerPass(Power power, List<Stage> earlier) {
    float exponent = (float) power.exponent();
    List<Pass> all = new ArrayList<>();
    for (int channel = 0; channel < power.inputs(); channel++) {
      int c = channel;
      float[] fit = fitFor(c, power, earlier);
      if (fit.length > 0) {
        all.add(b -> evaluate(fit, b.planes[c], b.length));
      } else {
        all.add(b -> Planes.log2(b.planes[c], exponent, b.planes[c], b.length));
        all.add(b -> Planes.exp2(b.planes[c], 1, b.planes[c], b.length));
      }
    }
    steps = new Steps(all);
  }

  /**
   * The middle of a channel's range and then the polynomial in the distance from there, constant
   * term first; or nothing, if none is close enough.
   */
  private static float[] fitFor(int channel, Power power, List<Stage> earlier) {
    if (earlier.isEmpty() || !(earlier.get(earlier.size() - 1) instanceof Neugebauer mix)) {
      return new float[0];
    }
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    for (int i = channel; i < mix.primaries().length; i += power.inputs()) {
      range.accept(mix.primaries()[i]);
    }
    return fit(power.exponent(), range.getMin(), range.getMax());
  }

  /** Interpolates at Chebyshev's nodes, by Newton's divided differences. */
  private static float[] fit(double exponent, double low, double high) {
    float middle = (float) ((low + high) / 2);
    double[] x = new double[DEGREE + 1];
    Arrays.setAll(x, k -> (high - low) / 2 * Math.cos(Math.PI * (k + 0.5) / x.length));
    double[] terms = Arrays.stream(x).map(at -> Math.pow(middle + at, exponent)).toArray();
    for (int order = 1; order <= DEGREE; order++) {
      for (int k = DEGREE; k >= order; k--) {
        terms[k] = (terms[k] - terms[k - 1]) / (x[k] - x[k - order]);
      }
    }
    for (int order = DEGREE - 1; order >= 0; order--) {
      for (int k = order; k < DEGREE; k++) {
        terms[k] -= x[order] * terms[k + 1];
      }
    }
    float[] fit = new float[DEGREE + 2];
    fit[0] = middle;
    for (int k = 0; k <= DEGREE; k++) {
      fit[k + 1] = (float) terms[k];
    }
    boolean close =
        IntStream.rangeClosed(0, 64)
            .mapToDouble(i -> low + (high - low) * i / 64)
            .allMatch(at -> Math.abs(value(fit, at) - Math.pow(at, exponent)) <= TOLERANCE);
    return close && low >= 0 && high - low > 1e-3 ? fit : new float[0];
  }

  private static double value(float[] fit, double x) {
    double sum = 0;
    for (int k = DEGREE + 1; k > 0; k--) {
      sum = sum * (x - fit[0]) + fit[k];
    }
    return sum;
  }

  @Override
  public void run(Block block) {
    steps.run(block);
  }

  /** Odd and even terms go side by side, which halves the chain of dependent operations. */
  private static void evaluate(float[] fit, float[] plane, int length) {
    float middle = fit[0];
    FloatVector c0 = FloatVector.broadcast(FLOATS, fit[1]);
    FloatVector c1 = FloatVector.broadcast(FLOATS, fit[2]);
    FloatVector c2 = FloatVector.broadcast(FLOATS, fit[3]);
    FloatVector c3 = FloatVector.broadcast(FLOATS, fit[4]);
    FloatVector c4 = FloatVector.broadcast(FLOATS, fit[5]);
    FloatVector c5 = FloatVector.broadcast(FLOATS, fit[6]);
    FloatVector c6 = FloatVector.broadcast(FLOATS, fit[7]);
    FloatVector c7 = FloatVector.broadcast(FLOATS, fit[8]);
    FloatVector c8 = FloatVector.broadcast(FLOATS, fit[9]);
    for (int i = 0; i < length; i += WIDTH) {
      FloatVector x = FloatVector.fromArray(FLOATS, plane, i).sub(middle);
      FloatVector square = x.mul(x);
      FloatVector even = c8.fma(square, c6).fma(square, c4).fma(square, c2).fma(square, c0);
      FloatVector odd = c7.fma(square, c5).fma(square, c3).fma(square, c1);
      odd.fma(x, even).intoArray(plane, i);
    }
  }
}
