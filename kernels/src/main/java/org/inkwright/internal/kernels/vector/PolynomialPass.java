package org.inkwright.internal.kernels.vector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inkwright.internal.kernels.block.Block;
import org.inkwright.internal.kernels.block.Pass;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.kernels.stage.Polynomial;

/** Runs a {@link Polynomial}: each term is one multiplication of an earlier one, then a matrix. */
final class PolynomialPass implements Pass {
  private final int inputs;

  /** For each plane after the inputs, the earlier plane and the input that it is the product of. */
  private final int[][] products;

  private final MatrixPass sum;

  PolynomialPass(Polynomial polynomial) {
    inputs = polynomial.inputs();
    Map<List<Integer>, Integer> planes = new HashMap<>();
    List<int[]> factors = new ArrayList<>();
    int[] planeOfTerm =
        Stream.of(polynomial.exponents())
            .mapToInt(term -> planeOf(term, planes, factors))
            .toArray();
    products = factors.toArray(new int[0][]);

    int columns = inputs + products.length;
    Matrix given = polynomial.coefficients();
    double[] coefficients = new double[given.outputs() * columns];
    for (int row = 0; row < given.outputs(); row++) {
      for (int term = 0; term < planeOfTerm.length; term++) {
        coefficients[row * columns + planeOfTerm[term]] += given.at(row, term);
      }
    }
    sum = new MatrixPass(new Matrix(coefficients, given.offset()));
  }

  /** Gives a term a plane, after any that it is built from. */
  private int planeOf(int[] term, Map<List<Integer>, Integer> planes, List<int[]> factors) {
    int input = IntStream.range(0, inputs).filter(c -> term[c] > 0).findFirst().orElseThrow();
    List<Integer> key = Arrays.stream(term).boxed().toList();
    Integer known = Arrays.stream(term).sum() == 1 ? Integer.valueOf(input) : planes.get(key);
    if (known != null) {
      return known;
    }
    int[] lower = term.clone();
    lower[input]--;
    factors.add(new int[] {planeOf(lower, planes, factors), input});
    planes.put(key, inputs + factors.size() - 1);
    return inputs + factors.size() - 1;
  }

  @Override
  public void run(Block block) {
    block.reserve(inputs + products.length);
    float[][] planes = block.planes;
    for (int k = 0; k < products.length; k++) {
      Planes.multiply(
          planes[products[k][0]], planes[products[k][1]], planes[inputs + k], block.length);
    }
    sum.run(block);
  }
}
