package org.inkwright.internal.gpu;

/** The constants of the interpreter's solver. */
final class Tuning {
  static final int ROUNDS = 12;
  static final int STEPS = 30;
  static final double SHIFT_TOLERANCE = 0.0004;
  static final double COST_NOISE = 1e-05;
  static final double FIRST_DAMPING = 2.0;
  static final double LEAST_ERROR = 0.02;
  static final double POOR_GAIN = 0.3;
  static final double GOOD_GAIN = 0.75;
  static final double DAMPING_STEP = 4.0;
  static final double LEAST_RELAXATION = 0.1;
  static final double MOST_RELAXATION = 3.0;
  static final double PROBE = 0.05;
  static final double RELEASE_SLOPE = 0.001;
  static final int PASSES = 20;

  private Tuning() {}
}
