package org.inkwright.internal.kernels.routine;

/** A value that can change, and so can carry a result through a loop and out of it. */
public final class Variable extends Value {
  Variable(Script script, int index) {
    super(script, index, Double.NaN);
  }

  /** Changes it from here on. */
  public void set(Value value) {
    script.write(new Instruction.Assign(this, value, false));
  }

  /** Changes it to a constant. */
  public void set(double value) {
    set(script.constant(value));
  }

  /** Changes it if a condition holds. */
  public void setIf(Condition condition, Value value) {
    set(condition.choose(value, this));
  }
}
