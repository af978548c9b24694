package org.inkwright.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.simple.SimpleMatrix;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.kernels.stage.Polynomial;
import org.inkwright.internal.math.LeastSquares;
import org.inkwright.internal.math.Matrices;

/** The terms of a polynomial model, without the constant. */
public record Terms(int[][] exponents) {
  /** Settles the terms that a chart leaves open, such as products of inks that never meet. */
  private static final double DAMPING = 1e-3;

  /** Third-order masking: no constant, so that white is exact, and no three-way product. */
  static final Terms MASKING_18 = full(3, 3).where(term -> !isThreeWay(term));

  /** Fourth-order masking: those, and the fourth-order products of two channels. */
  static final Terms MASKING_27 =
      full(3, 4)
          .where(term -> !isThreeWay(term) && Arrays.stream(term).allMatch(power -> power < 4));

  /** Every term up to an order, the lowest orders first. */
  public static Terms full(int inputs, int order) {
    List<int[]> terms = new ArrayList<>(List.of(new int[inputs]));
    for (int next = 0; Arrays.stream(terms.get(next)).sum() < order; next++) {
      // Raising only the first raised input and those before it makes each term once.
      int[] lower = terms.get(next);
      for (int c = 0; c < inputs && (c == 0 || lower[c - 1] == 0); c++) {
        int[] higher = lower.clone();
        higher[c]++;
        terms.add(higher);
      }
    }
    return new Terms(terms.stream().skip(1).toArray(int[][]::new));
  }

  /** How many there are. */
  public int count() {
    return exponents.length;
  }

  /** A row of term values for each point. */
  DMatrixRMaj expand(double[][] points) {
    DMatrixRMaj design = new DMatrixRMaj(points.length, count());
    Arrays.setAll(design.data, i -> Polynomial.term(exponents[i % count()], points[i / count()]));
    return design;
  }

  /** The stage with a row of coefficients for each term, and no constant. */
  Polynomial with(DMatrixRMaj coefficients) {
    return new Polynomial(exponents, Matrices.ofColumns(coefficients));
  }

  /** The least-squares polynomial, with no constant. */
  Polynomial fit(double[][] points, double[][] values) {
    return with(LeastSquares.solve(expand(points), new DMatrixRMaj(values)));
  }

  /** The same with a constant. With terms and values both centred, it follows from their means. */
  public Polynomial fitWithConstant(double[][] points, double[][] values) {
    SimpleMatrix design = SimpleMatrix.wrap(expand(points));
    SimpleMatrix targets = new SimpleMatrix(values);
    SimpleMatrix ones = SimpleMatrix.ones(points.length, 1);
    SimpleMatrix meanTerms = ones.transpose().mult(design).divide(points.length);
    SimpleMatrix meanTarget = ones.transpose().mult(targets).divide(points.length);
    DMatrixRMaj coefficients =
        LeastSquares.damped(
            design.minus(ones.mult(meanTerms)).getDDRM(),
            targets.minus(ones.mult(meanTarget)).getDDRM(),
            DAMPING);
    double[] constant =
        meanTarget.minus(meanTerms.mult(SimpleMatrix.wrap(coefficients))).getDDRM().data;
    return new Polynomial(
        exponents, new Matrix(Matrices.ofColumns(coefficients).coefficients(), constant));
  }

  private Terms where(Predicate<int[]> test) {
    return new Terms(Stream.of(exponents).filter(test).toArray(int[][]::new));
  }

  private static boolean isThreeWay(int[] term) {
    return Arrays.stream(term).allMatch(power -> power > 0);
  }
}
