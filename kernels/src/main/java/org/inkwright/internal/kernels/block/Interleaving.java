package org.inkwright.internal.kernels.block;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import org.inkwright.internal.kernels.pixel.Coding;
import org.inkwright.internal.kernels.pixel.Layout;

/**
 * Moves interleaved pixels whole between memory and planes of words. Each common size has a loop of
 * its own, because C2 drops range checks only where a stride is a constant.
 */
final class Interleaving {
  /** Bytes on their way to or from a buffer, or between bytes and ints by a bulk copy. */
  private final ByteBuffer staged =
      ByteBuffer.allocate(Long.BYTES * Block.SIZE).order(ByteOrder.LITTLE_ENDIAN);

  private final IntBuffer stagedInts = staged.asIntBuffer();

  /** Whether it can move pixels of so many samples in this memory. */
  static boolean takes(Object memory, Layout layout) {
    return layout.coding() == Coding.UINT8
        ? layout.slots() <= Long.BYTES
        : !(memory instanceof ByteBuffer) && (layout.slots() == 3 || layout.slots() == 4);
  }

  void load(Object memory, int offset, int slots, int[][] words, int count) {
    if (memory instanceof short[] shorts) {
      if (slots == 3) {
        loadThree(shorts, offset, words[0], words[1], count);
      } else {
        loadFour(shorts, offset, words[0], words[1], count);
      }
    } else if (memory instanceof float[] floats) {
      if (slots == 3) {
        loadThree(floats, offset, words[0], words[1], words[2], count);
      } else {
        loadFour(floats, offset, words, count);
      }
    } else {
      if (memory instanceof byte[] bytes) {
        staged.put(0, bytes, offset, slots * count);
      } else {
        ((ByteBuffer) memory).get(offset, staged.array(), 0, slots * count);
      }
      unstage(slots, words, count);
    }
  }

  void store(int[][] words, Object memory, int offset, int slots, int count) {
    if (memory instanceof short[] shorts) {
      if (slots == 3) {
        storeThree(words[0], words[1], shorts, offset, count);
      } else {
        storeFour(words[0], words[1], shorts, offset, count);
      }
    } else if (memory instanceof float[] floats) {
      if (slots == 3) {
        storeThree(words[0], words[1], words[2], floats, offset, count);
      } else {
        storeFour(words, floats, offset, count);
      }
    } else if (memory instanceof byte[] bytes && slots == 3) {
      storeThree(words[0], bytes, offset, count);
    } else {
      stage(words, slots, count);
      if (memory instanceof byte[] bytes) {
        staged.get(0, bytes, offset, slots * count);
      } else {
        ((ByteBuffer) memory).put(offset, staged.array(), 0, slots * count);
      }
    }
  }

  private void unstage(int slots, int[][] words, int count) {
    if (slots == 3) {
      loadThree(staged.array(), words[0], count);
    } else if (slots == 4) {
      stagedInts.get(0, words[0], 0, count);
    } else {
      for (int w = 0; 4 * w < slots; w++) {
        int[] word = words[w];
        int mask = -1 >>> (8 * Math.max(0, 4 * (w + 1) - slots));
        for (int i = 0; i < count; i++) {
          word[i] = staged.getInt(slots * i + 4 * w) & mask;
        }
      }
    }
  }

  private void stage(int[][] words, int slots, int count) {
    if (slots == 4) {
      stagedInts.put(0, words[0], 0, count);
      return;
    }
    int[] low = words[0];
    int[] high = slots > 4 ? words[1] : low;
    // What spills past a pixel is overwritten by the next.
    for (int i = 0; i < count; i++) {
      staged.putLong(slots * i, (long) high[i] << 32 | Integer.toUnsignedLong(low[i]));
    }
  }

  private static void loadThree(byte[] in, int[] word, int count) {
    for (int i = 0; i < count; i++) {
      word[i] = (in[3 * i] & 0xFF) | (in[3 * i + 1] & 0xFF) << 8 | (in[3 * i + 2] & 0xFF) << 16;
    }
  }

  private static void storeThree(int[] word, byte[] out, int at, int count) {
    for (int i = 0; i < count; i++) {
      int pixel = word[i];
      out[at + 3 * i] = (byte) pixel;
      out[at + 3 * i + 1] = (byte) (pixel >> 8);
      out[at + 3 * i + 2] = (byte) (pixel >> 16);
    }
  }

  private static void loadThree(short[] in, int at, int[] low, int[] high, int count) {
    for (int i = 0; i < count; i++) {
      low[i] = (in[at + 3 * i] & 0xFFFF) | in[at + 3 * i + 1] << 16;
      high[i] = in[at + 3 * i + 2];
    }
  }

  private static void storeThree(int[] low, int[] high, short[] out, int at, int count) {
    for (int i = 0; i < count; i++) {
      out[at + 3 * i] = (short) low[i];
      out[at + 3 * i + 1] = (short) (low[i] >> 16);
      out[at + 3 * i + 2] = (short) high[i];
    }
  }

  private static void loadFour(short[] in, int at, int[] low, int[] high, int count) {
    for (int i = 0; i < count; i++) {
      low[i] = (in[at + 4 * i] & 0xFFFF) | in[at + 4 * i + 1] << 16;
      high[i] = (in[at + 4 * i + 2] & 0xFFFF) | in[at + 4 * i + 3] << 16;
    }
  }

  private static void storeFour(int[] low, int[] high, short[] out, int at, int count) {
    for (int i = 0; i < count; i++) {
      out[at + 4 * i] = (short) low[i];
      out[at + 4 * i + 1] = (short) (low[i] >> 16);
      out[at + 4 * i + 2] = (short) high[i];
      out[at + 4 * i + 3] = (short) (high[i] >> 16);
    }
  }

  private static void loadThree(float[] in, int at, int[] a, int[] b, int[] c, int count) {
    for (int i = 0; i < count; i++) {
      a[i] = Float.floatToRawIntBits(in[at + 3 * i]);
      b[i] = Float.floatToRawIntBits(in[at + 3 * i + 1]);
      c[i] = Float.floatToRawIntBits(in[at + 3 * i + 2]);
    }
  }

  private static void storeThree(int[] a, int[] b, int[] c, float[] out, int at, int count) {
    for (int i = 0; i < count; i++) {
      out[at + 3 * i] = Float.intBitsToFloat(a[i]);
      out[at + 3 * i + 1] = Float.intBitsToFloat(b[i]);
      out[at + 3 * i + 2] = Float.intBitsToFloat(c[i]);
    }
  }

  private static void loadFour(float[] in, int at, int[][] words, int count) {
    int[] a = words[0];
    int[] b = words[1];
    int[] c = words[2];
    int[] d = words[3];
    for (int i = 0; i < count; i++) {
      a[i] = Float.floatToRawIntBits(in[at + 4 * i]);
      b[i] = Float.floatToRawIntBits(in[at + 4 * i + 1]);
      c[i] = Float.floatToRawIntBits(in[at + 4 * i + 2]);
      d[i] = Float.floatToRawIntBits(in[at + 4 * i + 3]);
    }
  }

  private static void storeFour(int[][] words, float[] out, int at, int count) {
    int[] a = words[0];
    int[] b = words[1];
    int[] c = words[2];
    int[] d = words[3];
    for (int i = 0; i < count; i++) {
      out[at + 4 * i] = Float.intBitsToFloat(a[i]);
      out[at + 4 * i + 1] = Float.intBitsToFloat(b[i]);
      out[at + 4 * i + 2] = Float.intBitsToFloat(c[i]);
      out[at + 4 * i + 3] = Float.intBitsToFloat(d[i]);
    }
  }
}
