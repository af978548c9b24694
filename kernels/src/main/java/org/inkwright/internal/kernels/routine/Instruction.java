package org.inkwright.internal.kernels.routine;

import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.inkwright.internal.kernels.stage.Pipeline;

/** One statement of a {@link Routine}. */
public sealed interface Instruction {
  /** The values that it reads. */
  List<Value> reads();

  /** The values that it defines or changes. */
  List<Value> writes();

  /** Defines a value as the result of an operation. */
  record Compute(Value result, Operation operation, List<Value> reads) implements Instruction {
    @Override
    public List<Value> writes() {
      return List.of(result);
    }
  }

  /**
   * Gives a variable a value.
   *
   * @param declares whether the variable begins here
   */
  record Assign(Variable variable, Value value, boolean declares) implements Instruction {
    @Override
    public List<Value> reads() {
      return List.of(value);
    }

    @Override
    public List<Value> writes() {
      return List.of(variable);
    }
  }

  /** Takes some values through a pipeline, and defines others as its results. */
  record Call(Pipeline pipeline, List<Value> reads, List<Value> writes) implements Instruction {}

  /** Runs its body so many times, unless that leaves early. What the body defines ends with it. */
  record Loop(int times, List<Instruction> body) implements Instruction {
    @Override
    public List<Value> reads() {
      return body.stream().flatMap(inner -> inner.reads().stream()).distinct().toList();
    }

    @Override
    public List<Value> writes() {
      return body.stream().flatMap(inner -> inner.writes().stream()).distinct().toList();
    }
  }

  /** Leaves the innermost loop unless a condition holds. */
  record StayIf(Condition condition) implements Instruction {
    @Override
    public List<Value> reads() {
      return List.of(condition.greater(), condition.lesser());
    }

    @Override
    public List<Value> writes() {
      return List.of();
    }
  }

  /** Adds one to a counter if a condition holds. */
  record CountIf(Condition condition, LongAdder counter) implements Instruction {
    @Override
    public List<Value> reads() {
      return List.of(condition.greater(), condition.lesser());
    }

    @Override
    public List<Value> writes() {
      return List.of();
    }
  }
}
