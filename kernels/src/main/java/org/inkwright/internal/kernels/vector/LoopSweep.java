package org.inkwright.internal.kernels.vector;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.inkwright.internal.kernels.block.Block;
import org.inkwright.internal.kernels.routine.Instruction;

/**
 * Runs a loop of a routine until every pixel has left it. Some pixels stay several times as long as
 * others, so once enough have left, the rest are packed into a shorter {@link Frame}.
 */
final class LoopSweep implements Sweep {
  /** Packing moves each value on its own, so it pays only if no more than this share is left. */
  private static final double PACKING_SHARE = 0.7;

  /**
   * A straight stretch of the body, and the test that ends it.
   *
   * @param test the slots of a condition's two values, or none at the end of the body
   * @param needed the slots that the pixels which pass the test still need
   */
  private record Stretch(Sweep[] sweeps, int[] test, int[] needed) {}

  private final Slots slots;
  private final int depth;
  private final Stretch[] stretches;
  private final int[] results;

  /** The stretches that a pixel runs if it never leaves. */
  private final int turns;

  LoopSweep(
      Instruction.Loop loop,
      Slots slots,
      int depth,
      Function<List<Instruction>, Sweep[]> compiler) {
    this.slots = slots;
    this.depth = depth;
    List<Instruction> body = loop.body();
    List<Stretch> found = new ArrayList<>();
    int first = 0;
    for (int i = 0; i < body.size(); i++) {
      if (body.get(i) instanceof Instruction.StayIf stay) {
        Sweep[] sweeps = compiler.apply(body.subList(first, i));
        found.add(new Stretch(sweeps, slots.of(stay.reads()), slots.neededAfter(stay, loop)));
        first = i + 1;
      }
    }
    found.add(
        new Stretch(compiler.apply(body.subList(first, body.size())), new int[0], new int[0]));
    stretches = found.toArray(new Stretch[0]);
    results = slots.resultsOf(loop);
    turns = loop.times() * stretches.length;
  }

  @Override
  public void run(Frame frame, Block block) {
    System.arraycopy(frame.active(depth - 1), 0, frame.active(depth), 0, frame.length);
    resume(0, frame, block);
  }

  private void resume(int firstTurn, Frame frame, Block block) {
    for (int turn = firstTurn; turn < turns; turn++) {
      Stretch stretch = stretches[turn % stretches.length];

      for (Sweep sweep : stretch.sweeps) {
        sweep.run(frame, block);
      }
      if (stretch.test.length == 0) {
        continue;
      }
      float[] greater = frame.planes[stretch.test[0]];
      float[] lesser = frame.planes[stretch.test[1]];
      int staying = Arithmetic.keepWhere(greater, lesser, frame.active(depth), frame.length);
      if (staying == 0) {
        return;
      }
      if (Block.lengthOf(staying) <= PACKING_SHARE * frame.length) {
        Frame packed = frame.pack(slots, stretch.needed, depth);
        resume(turn + 1, packed, block);
        packed.unpack(results, frame);
        return;
      }
    }
  }
}
