package org.inkwright.internal.kernels.block;

/** The loops that move samples in and out of a block's words. Lengths are whole vectors. */
public class WordLoops {
  /** Copies interleaved pixels of so many bytes each into a block's words. */
  public void load(Object memory, int offset, int pixelBytes, Block block) {
    block.interleaving.load(memory, offset, pixelBytes, block.words, block.pixels);
  }

  /** Copies a block's words out as interleaved pixels. */
  public void store(Object memory, int offset, int pixelBytes, Block block) {
    block.interleaving.store(block.words, memory, offset, pixelBytes, block.pixels);
  }

  /** Takes a field out of each word. */
  public void extract(int[] words, Field field, int[] values, int length) {
    int shift = field.shift();
    int mask = field.mask();
    for (int i = 0; i < length; i++) {
      values[i] = words[i] >>> shift & mask;
    }
  }

  /** Replaces a field of each word. */
  public void insert(int[] values, Field field, int[] words, int length) {
    int shift = field.shift();
    int others = ~(field.mask() << shift);
    for (int i = 0; i < length; i++) {
      words[i] = (words[i] & others) | values[i] << shift;
    }
  }
}
