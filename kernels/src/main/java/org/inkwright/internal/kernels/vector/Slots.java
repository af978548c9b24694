package org.inkwright.internal.kernels.vector;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.inkwright.internal.kernels.block.Block;
import org.inkwright.internal.kernels.routine.Instruction;
import org.inkwright.internal.kernels.routine.Routine;
import org.inkwright.internal.kernels.routine.Value;

/**
 * Gives each value of a {@link Routine} a plane, by linear scan. A plane is handed on as soon as
 * its value has been read for the last time, so a routine of thousands of values stays in the
 * cache.
 */
final class Slots {
  private static final int NONE = -1;

  /** The planes of the constants, which take the first slots. */
  final float[][] constants;

  private final IdentityHashMap<Instruction, Integer> positions = new IdentityHashMap<>();

  // By the index of a value: the positions between which it is alive, and its slot.
  private final int[] birth;
  private final int[] death;
  private final int[] slots;
  private int count;

  Slots(Routine routine) {
    birth = new int[routine.values().size()];
    death = new int[birth.length];
    slots = new int[birth.length];
    Arrays.fill(birth, NONE);
    Arrays.fill(death, NONE);
    touch(routine.inputs(), 0);
    int end = trace(routine.body(), 1);
    touch(routine.results(), end);

    List<float[]> filled = new ArrayList<>();
    List<Value> computed = new ArrayList<>();
    for (Value value : routine.values()) {
      if (birth[value.index()] != NONE && value.isConstant()) {
        float[] plane = new float[Block.SIZE];
        Arrays.fill(plane, (float) value.constant());
        filled.add(plane);
        slots[value.index()] = count++;
      } else if (birth[value.index()] != NONE) {
        computed.add(value);
      }
    }
    constants = filled.toArray(new float[0][]);
    computed.sort(Comparator.comparingInt(value -> birth[value.index()]));
    allot(computed);
  }

  /** Slots in all. */
  int count() {
    return count;
  }

  int of(Value value) {
    return slots[value.index()];
  }

  int[] of(List<Value> values) {
    return values.stream().mapToInt(this::of).toArray();
  }

  /** The slots that a loop still needs after one of its instructions. */
  int[] neededAfter(Instruction instruction, Instruction.Loop loop) {
    int position = position(instruction);
    return Stream.concat(loop.reads().stream(), loop.writes().stream())
        .distinct()
        .filter(value -> !value.isConstant())
        .filter(value -> birth[value.index()] < position && death[value.index()] > position)
        .mapToInt(this::of)
        .toArray();
  }

  /** The slots of the variables that a loop changes, and that are read after it. */
  int[] resultsOf(Instruction.Loop loop) {
    return loop.writes().stream()
        .filter(value -> death[value.index()] > position(loop))
        .mapToInt(this::of)
        .toArray();
  }

  /** A loop's position is that of its end. */
  private int position(Instruction instruction) {
    return Objects.requireNonNull(positions.get(instruction));
  }

  /** Numbers some instructions, and gives the position after them. */
  private int trace(List<Instruction> body, int first) {
    int position = first;
    for (Instruction instruction : body) {
      List<Value> touched = new ArrayList<>(instruction.reads());
      touched.addAll(instruction.writes());
      if (instruction instanceof Instruction.Loop loop) {
        // What comes from before a loop must last for its next time round.
        int start = position;
        position = trace(loop.body(), start);
        touched.removeIf(value -> birth[value.index()] >= start);
      }
      touch(touched, position);
      positions.put(instruction, position++);
    }
    return position;
  }

  private void touch(List<Value> values, int position) {
    for (Value value : values) {
      if (birth[value.index()] == NONE) {
        birth[value.index()] = position;
      }
      death[value.index()] = position;
    }
  }

  /** A result may take the plane of an operand, since every instruction reads before it writes. */
  private void allot(List<Value> byBirth) {
    PriorityQueue<Value> alive =
        new PriorityQueue<>(Comparator.comparingInt(value -> lastHeld(value.index())));
    Deque<Integer> vacant = new ArrayDeque<>();
    for (Value value : byBirth) {
      while (!alive.isEmpty() && lastHeld(alive.element().index()) <= birth[value.index()]) {
        vacant.push(of(alive.remove()));
      }
      slots[value.index()] = vacant.isEmpty() ? count++ : vacant.pop();
      alive.add(value);
    }
  }

  /** A result that nothing reads still needs a plane apart from the others of its instruction. */
  private int lastHeld(int value) {
    return Math.max(death[value], birth[value] + 1);
  }
}
