package org.inkwright.internal.kernels.stage;

/**
 * The affine map y = Mx + offset. Nothing is clamped.
 *
 * @param coefficients M, row after row
 */
public record Matrix(double[] coefficients, double[] offset) implements Stage {
  /** Checks that the rows are whole. */
  public Matrix {
    if (offset.length == 0
        || coefficients.length == 0
        || coefficients.length % offset.length != 0) {
      throw new IllegalArgumentException(
          coefficients.length + " coefficients are not " + offset.length + " rows");
    }
  }

  /** A linear map to {@code outputs} channels, given row after row. */
  public static Matrix linear(int outputs, double... coefficients) {
    return new Matrix(coefficients, new double[outputs]);
  }

  /** Multiplies each channel by its own factor. */
  public static Matrix scale(double... factors) {
    return diagonal(factors, new double[factors.length]);
  }

  /** Multiplies each channel by its own factor, then adds its offset. */
  public static Matrix diagonal(double[] factors, double[] offset) {
    int n = factors.length;
    double[] coefficients = new double[n * n];
    for (int i = 0; i < n; i++) {
      coefficients[i * n + i] = factors[i];
    }
    return new Matrix(coefficients, offset);
  }

  /** The coefficient of one input in one output. */
  public double at(int row, int column) {
    return coefficients[row * inputs() + column];
  }

  @Override
  public int inputs() {
    return coefficients.length / offset.length;
  }

  @Override
  public int outputs() {
    return offset.length;
  }

  @Override
  public String toString() {
    return "matrix " + inputs() + "->" + outputs();
  }
}
