package org.inkwright.internal.kernels.routine;

/** The arithmetic of a {@link Routine}. Its operands are called a, b, c and d, in order. */
public enum Operation {
  /** a + b. */
  ADD,
  /** a - b. */
  SUBTRACT,
  /** a b. */
  MULTIPLY,
  /** a / b. */
  DIVIDE,
  /** a + b c. */
  ADD_PRODUCT,
  /** a - b c. */
  SUBTRACT_PRODUCT,
  /** The square root of a. */
  SQRT,
  /** The absolute value of a. */
  ABS,
  /** 2 to the power of a. */
  EXP2,
  /** c if a is greater than b, and otherwise d. */
  CHOOSE;

  /** The most operands that an operation takes. */
  public static final int MOST_OPERANDS = 4;

  /** The result. Operands that the operation does not take are ignored. */
  public double apply(double a, double b, double c, double d) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case ADD_PRODUCT -> a + b * c;
      case SUBTRACT_PRODUCT -> a - b * c;
      case SQRT -> Math.sqrt(a);
      case ABS -> Math.abs(a);
      case EXP2 -> Math.pow(2, a);
      case CHOOSE -> a > b ? c : d;
    };
  }
}
