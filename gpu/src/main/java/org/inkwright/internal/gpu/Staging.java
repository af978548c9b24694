package org.inkwright.internal.gpu;

import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.pixel.Layout.Packing;
import org.inkwright.internal.kernels.pixel.Samples;

/** Moves a run of pixels of any layout to or from an array of their colour samples alone. */
final class Staging {
  private Staging() {}

  /** The layout of such an array. */
  static Layout of(Layout layout) {
    return Layout.plain(layout.coding(), Packing.INTERLEAVED, layout.channels());
  }

  /** An array for so many samples: the old one, unless it is too short, or wastes the bus. */
  static Object resize(Object old, int samples) {
    int length = Array.getLength(old);
    return length >= samples && length <= 2 * samples + 4096
        ? old
        : Array.newInstance(old.getClass().getComponentType(), samples);
  }

  /** Aparapi sends 16-bit values only as chars. */
  static void toChars(short[] shorts, char[] chars, int offset) {
    for (int i = 0; i < shorts.length; i++) {
      chars[offset + i] = (char) shorts[i];
    }
  }

  static short[] toShorts(char[] chars) {
    short[] shorts = new short[chars.length];
    for (int i = 0; i < chars.length; i++) {
      shorts[i] = (short) chars[i];
    }
    return shorts;
  }

  /** Copies the colour samples. Usually the layouts are the same, and that is one copy. */
  static void copy(
      Layout from,
      Object source,
      int sourceOffset,
      int sourcePlane,
      Layout to,
      Object target,
      int targetOffset,
      int targetPlane,
      int count) {
    if (isPlain(from)
        && isPlain(to)
        && copyWhole(source, sourceOffset, target, targetOffset, count * from.slots())) {
      return;
    }
    int[] row = new int[count];
    for (int c = 0; c < from.channels(); c++) {
      Samples.read(from, source, sourceOffset, sourcePlane, from.colorSlots()[c], row, count);
      Samples.write(to, target, targetOffset, targetPlane, to.colorSlots()[c], row, count);
    }
  }

  private static boolean isPlain(Layout layout) {
    return layout.packing() == Packing.INTERLEAVED
        && layout.slots() == layout.channels()
        && Arrays.equals(layout.colorSlots(), of(layout).colorSlots());
  }

  private static boolean copyWhole(
      Object source, int sourceOffset, Object target, int targetOffset, int samples) {
    if (source instanceof ByteBuffer buffer && target instanceof byte[] bytes) {
      buffer.get(sourceOffset, bytes, targetOffset, samples);
    } else if (source instanceof byte[] bytes && target instanceof ByteBuffer buffer) {
      buffer.put(targetOffset, bytes, sourceOffset, samples);
    } else if (source.getClass() == target.getClass()) {
      System.arraycopy(source, sourceOffset, target, targetOffset, samples);
    } else {
      return false;
    }
    return true;
  }
}
