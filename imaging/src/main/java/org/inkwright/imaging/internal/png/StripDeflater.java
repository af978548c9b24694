package org.inkwright.imaging.internal.png;

import java.nio.ByteBuffer;
import java.util.zip.Adler32;
import java.util.zip.Deflater;
import org.inkwright.imaging.internal.RowShape;

/**
 * Filters and deflates one strip of a PNG, apart from all others, so that strips can be packed on
 * several threads. Each ends on a whole byte with its last block left open, and so they join into
 * one stream.
 *
 * <p>Searching for repeats takes most of Deflate's time, and a filtered photograph has none worth
 * finding. So a few rows are tried first, and the search is left out where it gains little. A
 * picture of few colours is the other way about: it packs best unfiltered and searched well.
 */
final class StripDeflater {
  /** How much of a strip is tried both ways. */
  private static final int TRIAL_BYTES = 24 << 10;

  /** The search must leave less than this share of the size to be worth its time. */
  private static final double WORTH_SEARCHING = 0.92;

  /** Data that packs to less than this share is quick to search thoroughly, and gains much. */
  private static final double VERY_REPETITIVE = 0.125;

  private static final int QUICK_LEVEL = 2;
  private static final int THOROUGH_LEVEL = 6;

  /** Stands for a level at which nothing is searched for. */
  private static final int HUFFMAN_ONLY = -2;

  private final RowShape shape;
  private final int step;

  // Rows after a pixel of zeros, as Filter takes them.
  private byte[] row;
  private byte[] above;
  private final byte[] differences;

  private byte[] filtered = {};
  private byte[] packed = {};

  StripDeflater(RowShape shape) {
    this.shape = shape;
    step = shape.pixelBytes();
    row = new byte[step + shape.rowBytes()];
    above = new byte[row.length];
    differences = new byte[row.length];
  }

  /** The Adler-32 of the filtered rows and their size, as two ints, and then the deflated data. */
  ByteBuffer pack(ByteBuffer rows) {
    int size = filter(rows, bestFilter(rows));
    int level = levelFor(rows, size);
    Adler32 checksum = new Adler32();
    checksum.update(filtered, 0, size);
    int length = deflate(filtered, 0, size, level);
    ByteBuffer strip = ByteBuffer.allocate(2 * Integer.BYTES + length);
    return strip.putInt((int) checksum.getValue()).putInt(size).put(packed, 0, length).flip();
  }

  private int filter(ByteBuffer rows, Filter chosen) {
    int count = rows.limit() / shape.rowBytes();
    int size = count * (1 + shape.rowBytes());
    if (filtered.length < size) {
      filtered = new byte[size];
      packed = new byte[size + size / 8 + 64];
    }
    for (int y = 0, at = 0; y < count; y++, at += 1 + shape.rowBytes()) {
      take(rows, y);
      // The row above the first belongs to another strip.
      Filter filter = y == 0 && chosen != Filter.NONE ? Filter.SUB : chosen;
      filter.apply(row, above, step, differences);
      filtered[at] = filter.code;
      System.arraycopy(differences, step, filtered, at + 1, shape.rowBytes());
    }
    return size;
  }

  /** Makes a row the present one, with its samples big-endian. */
  private void take(ByteBuffer rows, int y) {
    byte[] older = above;
    above = row;
    row = older;
    rows.get(y * shape.rowBytes(), row, step, shape.rowBytes());
    for (int i = step; shape.sampleBytes() == 2 && i < row.length; i += 2) {
      byte low = row[i];
      row[i] = row[i + 1];
      row[i + 1] = low;
    }
  }

  /** The one that leaves the smallest differences in the middle row, as PNG recommends. */
  private Filter bestFilter(ByteBuffer rows) {
    int middle = rows.limit() / shape.rowBytes() / 2;
    take(rows, Math.max(0, middle - 1));
    take(rows, middle);
    Filter best = Filter.NONE;
    long least = Long.MAX_VALUE;
    for (Filter filter : Filter.values()) {
      filter.apply(row, above, step, differences);
      long sum = magnitude(differences);
      if (sum < least) {
        least = sum;
        best = filter;
      }
    }
    return best;
  }

  private static long magnitude(byte[] differences) {
    long sum = 0;
    for (byte difference : differences) {
      sum += Math.abs(difference);
    }
    return sum;
  }

  /** Where the rows pack better as they were, this also takes their filter off again. */
  private int levelFor(ByteBuffer rows, int size) {
    int tried = Math.min(rows.limit(), TRIAL_BYTES);
    int searched = deflate(filtered, (size - tried) / 2, tried, QUICK_LEVEL);
    int unsearched = deflate(filtered, (size - tried) / 2, tried, HUFFMAN_ONLY);
    int unfiltered = deflate(rows.array(), (rows.limit() - tried) / 2, tried, QUICK_LEVEL);
    if (unfiltered < Math.min(searched, unsearched)) {
      filter(rows, Filter.NONE);
      return THOROUGH_LEVEL;
    }
    if (searched < VERY_REPETITIVE * tried) {
      return THOROUGH_LEVEL;
    }
    return searched < WORTH_SEARCHING * unsearched ? QUICK_LEVEL : HUFFMAN_ONLY;
  }

  /** Leaves the result at the start of {@link #packed}, and gives its length. */
  private int deflate(byte[] data, int start, int size, int level) {
    Deflater deflater = new Deflater(Math.max(level, Deflater.BEST_SPEED), true);
    try {
      if (level == HUFFMAN_ONLY) {
        // A change of strategy takes a call of its own.
        deflater.setStrategy(Deflater.HUFFMAN_ONLY);
        deflater.deflate(packed);
      }
      deflater.setInput(data, start, size);
      return deflater.deflate(packed, 0, packed.length, Deflater.SYNC_FLUSH);
    } finally {
      deflater.end();
    }
  }
}
