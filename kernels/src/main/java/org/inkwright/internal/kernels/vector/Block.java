package org.inkwright.internal.kernels.vector;

import static org.inkwright.internal.kernels.vector.Lanes.WIDTH;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One thread's working memory: a run of pixels as a plane of floats for each channel.
 *
 * <p>Loops run over whole vectors, so past the last pixel they meet whatever was there before. That
 * is harmless, because every table index comes from a clamped value.
 */
final class Block {
  /** Pixels at most. Longer blocks spill out of L1; shorter ones pay more for starting loops. */
  static final int SIZE = 256;

  /** The most nodes in a simplex: one more than a table has inputs. */
  private static final int VERTICES = 16;

  private static final ThreadLocal<Block> CURRENT = ThreadLocal.withInitial(Block::new);

  static final int[] ZEROS = new int[SIZE];

  static final float[] ONES = new float[SIZE];

  static {
    Arrays.fill(ONES, 1);
  }

  /** Pixels in the block. */
  int pixels;

  /** The same, rounded up to whole vectors. */
  int length;

  /** The channels as they stand. */
  float[][] planes = {};

  /** Where a pass that cannot work in place writes, before it calls {@link #swap}. */
  float[][] spare = {};

  final int[] alpha = new int[SIZE];
  final float[] pinDistance = new float[SIZE];

  // Pixels on their way in or out. Arrays that are read or written by halves of vectors have slack.
  final int[] samples = new int[SIZE + WIDTH];
  final byte[] bytes = new byte[4 * (SIZE + WIDTH)];

  // The vertices of each pixel's simplex, and four of them moved to a corner of the linear axes.
  final int[][] indices = new int[VERTICES][SIZE];
  final float[][] weights = new float[VERTICES][SIZE + WIDTH];
  final float[] cornerWeight = new float[SIZE];
  final int[][] batchIndices = new int[4][SIZE];
  final float[][] batchWeights = new float[4][SIZE + WIDTH];

  // See Nodes.
  final long[][] fetched = new long[4][SIZE];
  final float[] lowSums = new float[2 * SIZE];
  final float[] highSums = new float[2 * SIZE];

  /** One vector of bands for each pixel. */
  final float[] bands = new float[SIZE * WIDTH];

  /** One pixel, for stages that have no vector form. */
  final double[] color = new double[3];

  private @Nullable Block inner;

  private InversionPass.@Nullable Inverter inverter;

  private Block() {}

  static int lengthOf(int pixels) {
    return Lanes.INTS.loopBound(pixels + WIDTH - 1);
  }

  void hold(int count) {
    pixels = count;
    length = lengthOf(count);
  }

  InversionPass.Inverter inverter() {
    if (inverter == null) {
      inverter = new InversionPass.Inverter();
    }
    return inverter;
  }

  static Block forThread() {
    return CURRENT.get();
  }

  /** The block for a pipeline within a stage. */
  Block inner() {
    if (inner == null) {
      inner = new Block();
    }
    return inner;
  }

  /** Makes room for so many channels, and three more: passes write up to four planes at a time. */
  void reserve(int channels) {
    if (planes.length < channels + 3) {
      planes = extend(planes, channels + 3);
      spare = extend(spare, channels + 3);
    }
  }

  private static float[][] extend(float[][] old, int count) {
    float[][] more = new float[count][];
    Arrays.setAll(more, c -> c < old.length ? old[c] : new float[SIZE]);
    return more;
  }

  void swap() {
    float[][] written = spare;
    spare = planes;
    planes = written;
  }
}
