package org.inkwright.internal.kernels.routine;

import java.util.Arrays;
import java.util.function.IntFunction;

/** Arithmetic on rows of values. */
public final class Values {
  private Values() {}

  /** The row whose values a function gives, in order. */
  public static Value[] of(int count, IntFunction<Value> value) {
    Value[] row = new Value[count];
    Arrays.setAll(row, value);
    return row;
  }

  /** The sum of a row. */
  public static Value sum(Value[] row) {
    Value sum = row[0];
    for (int i = 1; i < row.length; i++) {
      sum = sum.plus(row[i]);
    }
    return sum;
  }

  /** The dot product. */
  public static Value dot(Value[] x, Value[] y) {
    return sum(of(x.length, i -> x[i].times(y[i])));
  }

  /** x - y, for as many values as y has. */
  public static Value[] difference(Value[] x, Value[] y) {
    return of(y.length, i -> x[i].minus(y[i]));
  }
}
