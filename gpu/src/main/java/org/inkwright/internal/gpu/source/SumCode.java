package org.inkwright.internal.gpu.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.kernels.stage.Polynomial;
import org.inkwright.internal.kernels.stage.Radial;

/**
 * Writes the stages that are weighted sums of terms: matrices, polynomials and radial bumps. A
 * short sum is written out with its weights in place, and a long one is a loop over a table of
 * them.
 */
final class SumCode {
  /** The most weights that are written out. More would compile slowly, and crowd out the cache. */
  static final int MOST_LITERALS = 1024;

  private SumCode() {}

  /** Most matrices only pick or scale channels, so zeros and ones are left out. */
  static List<String> matrix(Code code, Matrix matrix, List<String> x) {
    List<String> rows = new ArrayList<>();
    for (int row = 0; row < matrix.outputs(); row++) {
      StringBuilder sum = new StringBuilder();
      if (matrix.offset()[row] != 0) {
        sum.append(Code.literal(matrix.offset()[row]));
      }
      for (int column = 0; column < x.size(); column++) {
        append(sum, matrix.at(row, column), x.get(column));
      }
      rows.add(code.real("%s", sum.isEmpty() ? "0.0f" : sum));
    }
    return rows;
  }

  private static void append(StringBuilder sum, double weight, String term) {
    if (weight == 0) {
      return;
    }
    if (sum.isEmpty()) {
      sum.append(weight < 0 ? "-" : "");
    } else {
      sum.append(weight < 0 ? " - " : " + ");
    }
    sum.append(Math.abs(weight) == 1 ? term : Code.literal(Math.abs(weight)) + " * " + term);
  }

  /**
   * Writes a loop that adds each column of a matrix, times a term, to its offset.
   *
   * @param term writes the term for the loop's counter, and gives its name
   */
  static List<String> loop(Code code, Matrix weights, UnaryOperator<String> term) {
    int rows = weights.outputs();
    int start = code.tables.floats(weights.inputs() * rows, i -> weights.at(i % rows, i / rows));
    List<String> sums = Arrays.stream(weights.offset()).mapToObj(c -> code.real("%s", c)).toList();
    String column = code.loop("term", weights.inputs());
    String value = term.apply(column);
    String at =
        code.declare("global const int *", "weights", "tables + %s + %s * %s", start, rows, column);
    for (int row = 0; row < rows; row++) {
      code.line("%s += %s * number(%s, %s);", sums.get(row), value, at, row);
    }
    code.close();
    return sums;
  }

  static List<String> polynomial(Code code, Polynomial polynomial, List<String> x) {
    Matrix coefficients = polynomial.coefficients();
    int[][] factors = Stream.of(polynomial.exponents()).map(SumCode::factors).toArray(int[][]::new);
    if (coefficients.coefficients().length > MOST_LITERALS) {
      return longPolynomial(code, polynomial, factors, x);
    }
    Map<String, String> products = new HashMap<>();
    List<String> terms = new ArrayList<>();
    for (int[] term : factors) {
      String product = x.get(term[0]);
      for (int i = 1; i < term.length; i++) {
        product =
            products.computeIfAbsent(product + " * " + x.get(term[i]), p -> code.real("%s", p));
      }
      terms.add(product);
    }
    return matrix(code, coefficients, terms);
  }

  /** The inputs that a term is the product of: x²z gives 0, 0, 2. */
  private static int[] factors(int[] exponents) {
    return IntStream.range(0, exponents.length)
        .flatMap(input -> IntStream.range(0, exponents[input]).map(power -> input))
        .toArray();
  }

  /** A table lists each term's factors, which are padded with 1 to the polynomial's degree. */
  private static List<String> longPolynomial(
      Code code, Polynomial polynomial, int[][] factors, List<String> x) {
    int degree = Stream.of(factors).mapToInt(term -> term.length).max().orElseThrow();
    int[] padded = new int[factors.length * degree];
    Arrays.fill(padded, x.size());
    for (int term = 0; term < factors.length; term++) {
      System.arraycopy(factors[term], 0, padded, term * degree, factors[term].length);
    }
    int start = code.tables.words(padded);
    String inputs = code.name("factors");
    code.line("real %s[] = {%s, (real) 1.0f};", inputs, String.join(", ", x));
    return loop(
        code,
        polynomial.coefficients(),
        term -> {
          StringJoiner product = new StringJoiner(" * ");
          for (int i = 0; i < degree; i++) {
            product.add(Code.fill("%s[tables[%s + %s * %s]]", inputs, start + i, degree, term));
          }
          return code.real("%s", product);
        });
  }

  static List<String> radial(Code code, Radial radial, List<String> x) {
    int start = code.tables.floats(radial.centers());
    return loop(
        code,
        radial.weights(),
        center -> {
          StringJoiner squared = new StringJoiner(" + ");
          for (int c = 0; c < x.size(); c++) {
            String gap =
                code.real(
                    "%s - number(tables + %s, %s * %s)", x.get(c), start + c, x.size(), center);
            squared.add(gap + " * " + gap);
          }
          return code.real("bump(%s)", squared);
        });
  }
}
