package org.inkwright.internal.kernels.block;

import static org.inkwright.internal.kernels.block.PlaneLoops.ROUNDER;
import static org.inkwright.internal.kernels.block.PlaneLoops.ROUNDER_BITS;

import java.util.Arrays;

/** The loops that interpolate in tables, in floats. Lengths are whole vectors. */
public class TableLoops {
  // Where fetch leaves the nodes of odd pixels, and those of the second vertex.
  protected static final int ODD = Block.SIZE / 2;
  protected static final int SECOND = Block.SIZE;

  /**
   * Splits values in 0..1 into a cell, which is added to the index, and the fraction across it. On
   * a node, either neighbouring cell may be chosen.
   *
   * @param plane the values, which are replaced by the fractions
   */
  public void split(float[] plane, int points, int stride, int[] before, int[] index, int length) {
    float cells = points - 1;
    for (int i = 0; i < length; i++) {
      float position = PlaneLoops.clampToUnit(plane[i]) * cells;
      int rounded = Float.floatToRawIntBits(position - 0.5f + ROUNDER);
      int cell = Math.min(rounded - ROUNDER_BITS, points - 2);
      plane[i] = position - cell;
      index[i] = before[i] + cell * stride;
    }
  }

  /**
   * Finds the other three vertices of each pixel's tetrahedron, from its first in {@code
   * indices[0]}, and sorts its fractions into falling order. Where fractions tie, the vertex in
   * doubt has no weight.
   *
   * @param first the first of the three axes
   */
  public void tetrahedron(float[][] planes, int first, int[] strides, int[][] indices, int length) {
    int xStep = strides[first];
    int yStep = strides[first + 1];
    int zStep = strides[first + 2];
    Arrays.fill(indices[1], 0, length, xStep);
    Arrays.fill(indices[2], 0, length, yStep);
    Arrays.fill(indices[3], 0, length, zStep);
    order(planes[first], planes[first + 1], indices[1], indices[2], length);
    order(planes[first + 1], planes[first + 2], indices[2], indices[3], length);
    order(planes[first], planes[first + 1], indices[1], indices[2], length);
    for (int vertex = 1; vertex <= 3; vertex++) {
      step(indices[vertex - 1], indices[vertex], length);
    }
  }

  /** Puts the larger of two fractions first, and its stride with it. */
  public void order(float[] first, float[] second, int[] firstStep, int[] secondStep, int length) {
    for (int i = 0; i < length; i++) {
      int a = Float.floatToRawIntBits(first[i]);
      int b = Float.floatToRawIntBits(second[i]);
      int swap = (a - b) >> 31;
      int steps = (firstStep[i] ^ secondStep[i]) & swap;
      first[i] = Float.intBitsToFloat(a ^ ((a ^ b) & swap));
      second[i] = Float.intBitsToFloat(b ^ ((a ^ b) & swap));
      firstStep[i] ^= steps;
      secondStep[i] ^= steps;
    }
  }

  /** Turns the stride from one vertex into the next vertex. */
  public void step(int[] index, int[] next, int length) {
    for (int i = 0; i < length; i++) {
      next[i] += index[i];
    }
  }

  /** out = (x - y) * scale. */
  public void weigh(float[] x, float[] y, float scale, float[] out, int length) {
    for (int i = 0; i < length; i++) {
      out[i] = (x[i] - y[i]) * scale;
    }
  }

  /** out = x * y. */
  public void multiply(float[] x, float[] y, float[] out, int length) {
    for (int i = 0; i < length; i++) {
      out[i] = x[i] * y[i];
    }
  }

  /**
   * Fetches the nodes of two vertices. Those of even pixels and those of odd ones go into separate
   * runs, which two shifts make into vectors of ints, where one run would need shuffles.
   */
  public final void fetch(long[] table, int[] first, int[] second, long[] nodes, int length) {
    for (int i = 0; i < length / 2; i++) {
      nodes[i] = table[first[2 * i]];
      nodes[ODD + i] = table[first[2 * i + 1]];
      nodes[SECOND + i] = table[second[2 * i]];
      nodes[SECOND + ODD + i] = table[second[2 * i + 1]];
    }
  }

  /**
   * Weighs what {@link #fetch} left, and adds it to the sums of two outputs.
   *
   * @param before the sums so far, which may be {@code sums}
   * @param output the first of the two, which is even
   */
  public void addTwo(
      long[] nodes,
      float[] first,
      float[] second,
      float[][] before,
      float[][] sums,
      int output,
      int length) {
    float[] lowBefore = before[output];
    float[] highBefore = before[output + 1];
    float[] low = sums[output];
    float[] high = sums[output + 1];
    int shift = output % 4 * 16;
    for (int i = 0; i < length; i++) {
      int at = (i >> 1) + (i & 1) * ODD;
      int a = (int) (nodes[at] >>> shift);
      int b = (int) (nodes[SECOND + at] >>> shift);
      low[i] = (a & 0xFFFF) * first[i] + (b & 0xFFFF) * second[i] + lowBefore[i];
      high[i] = (a >>> 16) * first[i] + (b >>> 16) * second[i] + highBefore[i];
    }
  }
}
