package org.inkwright.internal.kernels.choice;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.inkwright.internal.kernels.Kernel;
import org.inkwright.internal.kernels.block.Block;
import org.inkwright.internal.kernels.block.BlockKernel;
import org.inkwright.internal.kernels.block.Loops;
import org.inkwright.internal.kernels.pass.Passes;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.pixel.Layout.Packing;
import org.inkwright.internal.kernels.pixel.Samples;
import org.inkwright.internal.kernels.stage.Pipeline;

/**
 * Chooses between the plain and the vector loops for one kind of kernel, by measuring them.
 *
 * <p>Vector code is a hundred times slower than plain Java until C2 has compiled it, which takes
 * about a second. So kernels start on the plain loops. Once a kind has done enough work to repay
 * that second, a background thread runs both sets on noise until the vector one is ahead. Both give
 * the same bits, so nobody can tell when the change comes, and where the vector loops are slower it
 * never does.
 */
final class Race {
  /** Work, in 8-bit pixels, after which a race starts. */
  private static final long START = Long.getLong("inkwright.vectorAfter", 4_000_000);

  /** What a pixel counts for if it goes through planes. */
  private static final int PLANES_COST = 8;

  private static final int PIXELS = 16 * Block.SIZE;
  private static final int WINS_IN_A_ROW = 3;
  private static final long PAUSE_NANOS = 5_000_000;
  private static final int MOST_ROUNDS = 2000;
  private static final Map<List<?>, Race> KINDS = new ConcurrentHashMap<>();

  private final AtomicLong work = new AtomicLong();
  private volatile Loops leader = Loops.PLAIN;

  /**
   * A kernel that runs on the leading loops.
   *
   * @param rival the vector loops if they can run, which is asked only when a race starts
   */
  static Kernel enter(
      Pipeline pipeline, Layout source, Layout target, Supplier<Optional<Loops>> rival) {
    BlockKernel kernel = Passes.kernel(pipeline, source, target);
    List<?> kind = List.of(pipeline.toString(), shape(source), shape(target));
    Race race = KINDS.computeIfAbsent(kind, absent -> new Race());
    Runnable start = () -> rival.get().ifPresent(loops -> race.run(kernel, source, target, loops));
    int cost = kernel.usesPlanes() ? PLANES_COST : 1;
    return kernel.on(pixels -> race.leaderFor(cost * pixels, start));
  }

  private static List<?> shape(Layout layout) {
    return List.of(layout.coding(), layout.packing(), layout.slots());
  }

  private Loops leaderFor(int more, Runnable start) {
    if (work.get() <= START) {
      long before = work.getAndAdd(more);
      if (before <= START && before + more > START) {
        Thread thread = new Thread(null, start, "inkwright-warm-up", 0, false);
        thread.setDaemon(true);
        thread.start();
      }
    }
    return leader;
  }

  private void run(BlockKernel kernel, Layout source, Layout target, Loops rival) {
    Object in = noise(source);
    Object out = noise(target);
    Kernel plain = kernel.on(pixels -> Loops.PLAIN);
    Kernel vector = kernel.on(pixels -> rival);
    for (int round = 0, wins = 0; round < MOST_ROUNDS; round++) {
      wins = nanos(vector, in, out) < nanos(plain, in, out) ? wins + 1 : 0;
      if (wins == WINS_IN_A_ROW) {
        leader = rival;
        return;
      }
      LockSupport.parkNanos(PAUSE_NANOS);
    }
  }

  /** Of a second run, which finds the tables in the cache. */
  private static long nanos(Kernel kernel, Object in, Object out) {
    kernel.run(in, 0, PIXELS, out, 0, PIXELS, PIXELS);
    long start = System.nanoTime();
    kernel.run(in, 0, PIXELS, out, 0, PIXELS, PIXELS);
    return System.nanoTime() - start;
  }

  private static Object noise(Layout layout) {
    Random random = new Random(1);
    int samples = PIXELS * layout.slots();
    Object memory =
        switch (layout.coding()) {
          case UINT8 -> layout.packing() == Packing.INT ? new int[PIXELS] : new byte[samples];
          case UINT16 -> new short[samples];
          case UNIT_FLOAT, FLOAT -> new float[samples];
        };
    int[] row = new int[PIXELS];
    for (int slot = 0; slot < layout.slots(); slot++) {
      Arrays.setAll(row, i -> layout.coding().encode(random.nextDouble()));
      Samples.write(layout, memory, 0, PIXELS, slot, row, PIXELS);
    }
    return memory;
  }
}
