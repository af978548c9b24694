package org.inkwright.bench;

import java.util.concurrent.TimeUnit;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** What one core can do at best, from Java: the limits that the kernels are held against. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class MachineBenchmark {
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  private static final int ROUNDS = 1 << 9;

  /** In one call of each benchmark. */
  static final int MULTIPLY_ADDS = ROUNDS * 12 * FLOATS.length();

  static final int LOADS = 2048;
  static final int COPIED_BYTES = 4 * Inputs.PIXELS;

  private final float[] floats = new float[14];
  private final float[] sums = new float[12 * FLOATS.length()];
  private final long[] longs = new long[LOADS];
  private final byte[] source = new byte[COPIED_BYTES];
  private final byte[] target = new byte[COPIED_BYTES];

  /** Twelve independent chains in registers, which is enough to hide their latency. */
  @Benchmark
  public void multiplyAdd() {
    FloatVector x = FloatVector.broadcast(FLOATS, floats[12]);
    FloatVector y = FloatVector.broadcast(FLOATS, floats[13]);
    FloatVector a = FloatVector.broadcast(FLOATS, floats[0]);
    FloatVector b = FloatVector.broadcast(FLOATS, floats[1]);
    FloatVector c = FloatVector.broadcast(FLOATS, floats[2]);
    FloatVector d = FloatVector.broadcast(FLOATS, floats[3]);
    FloatVector e = FloatVector.broadcast(FLOATS, floats[4]);
    FloatVector f = FloatVector.broadcast(FLOATS, floats[5]);
    FloatVector g = FloatVector.broadcast(FLOATS, floats[6]);
    FloatVector h = FloatVector.broadcast(FLOATS, floats[7]);
    FloatVector i = FloatVector.broadcast(FLOATS, floats[8]);
    FloatVector j = FloatVector.broadcast(FLOATS, floats[9]);
    FloatVector k = FloatVector.broadcast(FLOATS, floats[10]);
    FloatVector l = FloatVector.broadcast(FLOATS, floats[11]);
    for (int round = 0; round < ROUNDS; round++) {
      a = x.fma(y, a);
      b = x.fma(y, b);
      c = x.fma(y, c);
      d = x.fma(y, d);
      e = x.fma(y, e);
      f = x.fma(y, f);
      g = x.fma(y, g);
      h = x.fma(y, h);
      i = x.fma(y, i);
      j = x.fma(y, j);
      k = x.fma(y, k);
      l = x.fma(y, l);
    }
    a.intoArray(sums, 0);
    b.intoArray(sums, FLOATS.length());
    c.intoArray(sums, 2 * FLOATS.length());
    d.intoArray(sums, 3 * FLOATS.length());
    e.intoArray(sums, 4 * FLOATS.length());
    f.intoArray(sums, 5 * FLOATS.length());
    g.intoArray(sums, 6 * FLOATS.length());
    h.intoArray(sums, 7 * FLOATS.length());
    i.intoArray(sums, 8 * FLOATS.length());
    j.intoArray(sums, 9 * FLOATS.length());
    k.intoArray(sums, 10 * FLOATS.length());
    l.intoArray(sums, 11 * FLOATS.length());
  }

  /** Scalar loads of eight bytes from L1. The mix of operations keeps C2 from vectorising them. */
  @Benchmark
  public long load() {
    long a = 0;
    long b = 0;
    long c = 0;
    long d = 0;
    for (int i = 0; i < LOADS / 4; i++) {
      a += longs[i];
      b ^= longs[i + LOADS / 4];
      c -= longs[i + LOADS / 2];
      d |= longs[i + LOADS / 4 * 3];
      a ^= d;
    }
    return a + b + c + d;
  }

  /** Copies as much as the 8-bit jobs write. */
  @Benchmark
  public void copy() {
    System.arraycopy(source, 0, target, 0, COPIED_BYTES);
  }
}
