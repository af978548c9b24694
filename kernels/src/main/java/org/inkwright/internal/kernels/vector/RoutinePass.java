package org.inkwright.internal.kernels.vector;

import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.inkwright.internal.kernels.block.Block;
import org.inkwright.internal.kernels.block.Pass;
import org.inkwright.internal.kernels.routine.Instruction;
import org.inkwright.internal.kernels.routine.Routine;

/**
 * Runs a {@link Routine} over a block, one instruction at a time for all its pixels. A pixel that
 * has left a loop is still computed, but its variables no longer change.
 */
final class RoutinePass implements Pass {
  private final Slots slots;
  private final int[] inputs;
  private final int[] results;
  private final Sweep[] body;

  RoutinePass(Routine routine) {
    slots = new Slots(routine);
    inputs = slots.of(routine.inputs());
    results = slots.of(routine.results());
    body = sweeps(routine.body(), 0);
  }

  @Override
  public void run(Block block) {
    Frame frame = block.extra(Frame.class, Frame::new);
    frame.open(slots, block.pixels, 0);
    load(block, inputs, frame);
    for (Sweep sweep : body) {
      sweep.run(frame, block);
    }
    store(frame, results, block);
  }

  private Sweep[] sweeps(List<Instruction> instructions, int depth) {
    return instructions.stream().map(each -> sweep(each, depth)).toArray(Sweep[]::new);
  }

  private Sweep sweep(Instruction instruction, int depth) {
    if (instruction instanceof Instruction.Loop loop) {
      return new LoopSweep(loop, slots, depth + 1, part -> sweeps(part, depth + 1));
    }
    int[] reads = slots.of(instruction.reads());
    int[] writes = slots.of(instruction.writes());
    if (instruction instanceof Instruction.Compute compute) {
      return Arithmetic.of(compute.operation(), writes[0], reads);
    } else if (instruction instanceof Instruction.Assign assign) {
      return assign.declares() ? copy(reads[0], writes[0]) : assign(reads[0], writes[0], depth);
    } else if (instruction instanceof Instruction.Call call) {
      return call(new Branch(call.pipeline()), reads, writes);
    } else if (instruction instanceof Instruction.CountIf count) {
      return count(reads[0], reads[1], count.counter(), depth);
    }
    throw new IllegalArgumentException("a routine can leave only a loop");
  }

  private static Sweep copy(int from, int to) {
    return (frame, block) ->
        System.arraycopy(frame.planes[from], 0, frame.planes[to], 0, frame.length);
  }

  private static Sweep assign(int from, int to, int depth) {
    return (frame, block) ->
        Arithmetic.copyWhere(
            frame.active(depth), frame.planes[from], frame.planes[to], frame.length);
  }

  private static Sweep call(Branch branch, int[] arguments, int[] results) {
    return (frame, block) -> {
      Block inner = branch.enter(block, frame.pixels);
      store(frame, arguments, inner);
      branch.sweep(inner);
      load(inner, results, frame);
    };
  }

  private static Sweep count(int greater, int lesser, LongAdder counter, int depth) {
    return (frame, block) -> {
      float[] counted = block.floatScratch[0];
      System.arraycopy(frame.active(depth), 0, counted, 0, frame.length);
      counter.add(
          Arithmetic.keepWhere(frame.planes[greater], frame.planes[lesser], counted, frame.length));
    };
  }

  private static void load(Block block, int[] slots, Frame frame) {
    for (int c = 0; c < slots.length; c++) {
      System.arraycopy(block.planes[c], 0, frame.planes[slots[c]], 0, frame.length);
    }
  }

  private static void store(Frame frame, int[] slots, Block block) {
    for (int c = 0; c < slots.length; c++) {
      System.arraycopy(frame.planes[slots[c]], 0, block.planes[c], 0, frame.length);
    }
  }
}
