package org.inkwright.internal.invert;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inkwright.internal.kernels.scalar.Evaluator;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.kernels.stage.Pipeline;
import org.inkwright.internal.kernels.stage.Polynomial;
import org.inkwright.internal.model.Terms;
import org.inkwright.internal.transform.Stages;

/**
 * A polynomial likeness of a printer, which an {@link Inversion} steers by.
 *
 * @param colors from inks to colours
 * @param withDerivatives from inks to colours, and then their derivatives by each ink
 */
public record Guide(Pipeline colors, Pipeline withDerivatives) {
  /** By number of inks: as high as a few hundred terms allow. */
  private static final int[] ORDERS = {0, 9, 9, 8, 6, 5, 4, 4, 4};

  /** Samples that settle the terms, and a few times over. */
  static int samplesFor(int inks) {
    return 600 + 4 * terms(inks).count();
  }

  private static Terms terms(int inks) {
    return Terms.full(inks, ORDERS[inks]);
  }

  /** Inks are taken as -1..1, where the terms cancel least, which single precision needs. */
  public static Guide fit(double[][] inks, double[][] colors) {
    int count = inks[0].length;
    Matrix center = Stages.line(count, 2, -1);
    Polynomial polynomial =
        terms(count)
            .fitWithConstant(
                Stream.of(inks).map(Evaluator.of(List.of(center))::apply).toArray(double[][]::new),
                colors);
    return new Guide(
        Pipeline.of(List.of(center, polynomial)),
        Pipeline.of(List.of(center, differentiate(polynomial, 2))));
  }

  /** A full polynomial's derivatives need no terms that it does not have. */
  private static Polynomial differentiate(Polynomial polynomial, double innerSlope) {
    int[][] terms = polynomial.exponents();
    Map<String, Integer> columns = new HashMap<>();
    IntStream.range(0, terms.length)
        .forEach(term -> columns.put(Arrays.toString(terms[term]), term));
    Matrix given = polynomial.coefficients();
    int rows = given.outputs() * (1 + polynomial.inputs());
    double[] coefficients = Arrays.copyOf(given.coefficients(), rows * terms.length);
    double[] constants = Arrays.copyOf(given.offset(), rows);
    for (int row = given.outputs(); row < rows; row++) {
      int ink = row / given.outputs() - 1;
      for (int term = 0; term < terms.length; term++) {
        int[] lower = terms[term].clone();
        double coefficient = innerSlope * lower[ink]-- * given.at(row % given.outputs(), term);
        Integer column = columns.get(Arrays.toString(lower));
        if (column != null) {
          coefficients[row * terms.length + column] = coefficient;
        } else {
          constants[row] += coefficient;
        }
      }
    }
    return new Polynomial(terms, new Matrix(coefficients, constants));
  }
}
