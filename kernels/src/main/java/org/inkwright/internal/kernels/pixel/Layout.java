package org.inkwright.internal.kernels.pixel;

import java.nio.ByteBuffer;

/**
 * How pixels lie in memory. A pixel has numbered slots, each holding one sample.
 *
 * <p>Memory is an array of the coding's type, or a {@code ByteBuffer} (indexed in bytes, read in
 * its own byte order). Planar pixels may also lie in an array of such memories, one for each slot.
 *
 * @param slots samples in a pixel
 * @param colorSlots the slot of each colour channel
 * @param alphaSlot the slot of alpha, or {@link #NO_ALPHA}
 */
public record Layout(Coding coding, Packing packing, int slots, int[] colorSlots, int alphaSlot) {
  /** The alpha slot of pixels that have none. */
  public static final int NO_ALPHA = -1;

  /** How the slots of a pixel are placed. */
  public enum Packing {
    /** One after another. */
    INTERLEAVED,
    /** Each in a plane of its own. */
    PLANAR,
    /** As the four bytes of an int, slot 0 lowest. A slot that nothing uses is written as 0. */
    INT
  }

  /** Colour channels in their own order, and nothing else. */
  public static Layout plain(Coding coding, Packing packing, int channels) {
    int[] slots = new int[channels];
    for (int channel = 0; channel < channels; channel++) {
      slots[channel] = channel;
    }
    return new Layout(coding, packing, channels, slots, NO_ALPHA);
  }

  /** Colour channels in a pixel. */
  public int channels() {
    return colorSlots.length;
  }

  /** Whether a slot holds alpha. */
  public boolean hasAlpha() {
    return alphaSlot != NO_ALPHA;
  }

  /** Elements of the given memory from one pixel to the next. */
  public int step(Object memory) {
    return packing == Packing.INTERLEAVED ? slots * sampleSize(memory) : sampleSize(memory);
  }

  /** Elements of the given memory that one sample takes. */
  public int sampleSize(Object memory) {
    Object plane = memory instanceof Object[] planes ? planes[0] : memory;
    return plane instanceof ByteBuffer ? coding.bytes() : 1;
  }
}
