package org.inkwright.internal.kernels.vector;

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

  /** Pixels in the block, rounded up to whole vectors. */
  int length;

  /** The channels as they stand. */
  float[][] planes = {};

  /** Where a pass that cannot work in place writes, before it calls {@link #swap}. */
  float[][] spare = {};

  final int[] alpha = new int[SIZE];
  final int[] samples = new int[SIZE];
  final byte[] bytes = new byte[4 * (SIZE + Lanes.WIDTH)];
  final float[] pinDistance = new float[SIZE];

  final int[][] indices = new int[VERTICES][SIZE];
  final float[][] weights = new float[VERTICES][SIZE];
  final float[][] temporary = new float[5][SIZE];
  final long[][] fetched = new long[4][SIZE];

  private Block() {}

  /** The calling thread's block, with at least so many planes. */
  static Block forThread(int channels) {
    Block block = CURRENT.get();
    if (block.planes.length < channels) {
      // Table passes write four planes at a time.
      block.planes = new float[channels + 3][SIZE];
      block.spare = new float[channels + 3][SIZE];
    }
    return block;
  }

  void swap() {
    float[][] written = spare;
    spare = planes;
    planes = written;
  }
}
