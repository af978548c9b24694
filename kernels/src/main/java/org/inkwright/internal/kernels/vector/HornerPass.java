package org.inkwright.internal.kernels.vector;

import static jdk.incubator.vector.FloatVector.fromArray;
import static org.inkwright.internal.kernels.vector.Lanes.FLOATS;
import static org.inkwright.internal.kernels.vector.Lanes.WIDTH;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdk.incubator.vector.FloatVector;
import org.inkwright.internal.kernels.block.Block;
import org.inkwright.internal.kernels.block.Pass;
import org.inkwright.internal.kernels.stage.Polynomial;

/**
 * Runs a {@link Polynomial} of three inputs and up to the fourth degree by Horner's rule, which
 * takes one multiply-add a term and stores no products. A quartic is x times a cubic, plus a
 * quartic in y and z.
 */
final class HornerPass implements Pass {
  // The coefficient of x^i y^j z^k is at iX + jY + kZ. Each is stored as a whole vector, which C2
  // loads where it is used; it would lift broadcasts out of the loop, and then spill them.
  private static final int Z = WIDTH;
  private static final int Y = 5 * Z;
  private static final int X = 5 * Y;

  private final float[][] coefficients;
  private final boolean quartic;

  HornerPass(Polynomial polynomial) {
    quartic = degree(polynomial) == 4;
    coefficients = new float[polynomial.outputs()][5 * X];
    for (int output = 0; output < coefficients.length; output++) {
      float[] c = coefficients[output];
      Arrays.fill(c, 0, WIDTH, (float) polynomial.coefficients().offset()[output]);
      for (int term = 0; term < polynomial.exponents().length; term++) {
        int[] powers = polynomial.exponents()[term];
        int at = powers[0] * X + powers[1] * Y + powers[2] * Z;
        Arrays.fill(c, at, at + WIDTH, c[at] + (float) polynomial.coefficients().at(output, term));
      }
    }
  }

  static boolean takes(Polynomial polynomial) {
    return polynomial.inputs() == 3 && degree(polynomial) <= 4;
  }

  private static int degree(Polynomial polynomial) {
    return Stream.of(polynomial.exponents())
        .mapToInt(term -> IntStream.of(term).sum())
        .max()
        .orElse(0);
  }

  @Override
  public void run(Block block) {
    float[][] in = block.planes;
    for (int output = 0; output < coefficients.length; output++) {
      float[] out = block.spare[output];
      cubic(coefficients[output], quartic ? X : 0, in[0], in[1], in[2], out, block.length);
      if (quartic) {
        raise(coefficients[output], in[0], in[1], in[2], out, block.length);
      }
    }
    block.swap();
  }

  /** Each local is the factor of the powers that it is named for. */
  private static void cubic(
      float[] c, int at, float[] xs, float[] ys, float[] zs, float[] out, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      FloatVector x = fromArray(FLOATS, xs, i);
      FloatVector y = fromArray(FLOATS, ys, i);
      FloatVector z = fromArray(FLOATS, zs, i);
      FloatVector x2 =
          z.fma(fromArray(FLOATS, c, at + 2 * X + Z), fromArray(FLOATS, c, at + 2 * X));
      x2 = y.fma(fromArray(FLOATS, c, at + 2 * X + Y), x2);
      x2 = x.fma(fromArray(FLOATS, c, at + 3 * X), x2);
      FloatVector xy =
          z.fma(fromArray(FLOATS, c, at + X + Y + Z), fromArray(FLOATS, c, at + X + Y));
      xy = y.fma(fromArray(FLOATS, c, at + X + 2 * Y), xy);
      FloatVector x1 =
          z.fma(fromArray(FLOATS, c, at + X + 2 * Z), fromArray(FLOATS, c, at + X + Z));
      x1 = y.fma(xy, z.fma(x1, fromArray(FLOATS, c, at + X)));
      FloatVector y2 =
          z.fma(fromArray(FLOATS, c, at + 2 * Y + Z), fromArray(FLOATS, c, at + 2 * Y));
      y2 = y.fma(fromArray(FLOATS, c, at + 3 * Y), y2);
      FloatVector y1 =
          z.fma(fromArray(FLOATS, c, at + Y + 2 * Z), fromArray(FLOATS, c, at + Y + Z));
      y1 = z.fma(y1, fromArray(FLOATS, c, at + Y));
      FloatVector y0 = z.fma(fromArray(FLOATS, c, at + 3 * Z), fromArray(FLOATS, c, at + 2 * Z));
      y0 = z.fma(z.fma(y0, fromArray(FLOATS, c, at + Z)), fromArray(FLOATS, c, at));
      x.fma(x.fma(x2, x1), y.fma(y.fma(y2, y1), y0)).intoArray(out, i);
    }
  }

  /** Multiplies by x, and adds the terms without x. */
  private static void raise(
      float[] c, float[] xs, float[] ys, float[] zs, float[] out, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      FloatVector y = fromArray(FLOATS, ys, i);
      FloatVector z = fromArray(FLOATS, zs, i);
      FloatVector y3 = z.fma(fromArray(FLOATS, c, 3 * Y + Z), fromArray(FLOATS, c, 3 * Y));
      y3 = y.fma(fromArray(FLOATS, c, 4 * Y), y3);
      FloatVector y2 = z.fma(fromArray(FLOATS, c, 2 * Y + 2 * Z), fromArray(FLOATS, c, 2 * Y + Z));
      y2 = z.fma(y2, fromArray(FLOATS, c, 2 * Y));
      FloatVector y1 = z.fma(fromArray(FLOATS, c, Y + 3 * Z), fromArray(FLOATS, c, Y + 2 * Z));
      y1 = z.fma(z.fma(y1, fromArray(FLOATS, c, Y + Z)), fromArray(FLOATS, c, Y));
      FloatVector y0 = z.fma(fromArray(FLOATS, c, 4 * Z), fromArray(FLOATS, c, 3 * Z));
      y0 = z.fma(z.fma(y0, fromArray(FLOATS, c, 2 * Z)), fromArray(FLOATS, c, Z));
      y0 = z.fma(y0, fromArray(FLOATS, c, 0));
      FloatVector rest = y.fma(y.fma(y.fma(y3, y2), y1), y0);
      fromArray(FLOATS, xs, i).fma(fromArray(FLOATS, out, i), rest).intoArray(out, i);
    }
  }
}
