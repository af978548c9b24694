package org.inkwright.tests;

import static org.inkwright.tests.SyntheticProfile.ascii;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Random;

/** Writes ICC.1's multiProcessElementsType and its parts. */
final class Elements {
  private Elements() {}

  /** A whole tag. */
  static byte[] table(int inputs, int outputs, byte[]... elements) {
    return withPositions(start("mpet", inputs, outputs).putInt(elements.length), elements);
  }

  static byte[] curves(byte[]... curves) {
    return withPositions(start("cvst", curves.length, curves.length), curves);
  }

  static byte[] curve(double[] breakpoints, byte[]... segments) {
    ByteBuffer curve = floats(start("curf", segments.length, 0), breakpoints);
    Arrays.stream(segments).forEach(curve::put);
    return finish(curve);
  }

  static byte[] formula(int function, double... parameters) {
    return finish(floats(start("parf", function, 0), parameters));
  }

  static byte[] samples(double... values) {
    return finish(floats(start("samf", 0, values.length), values));
  }

  /** The coefficients, row after row, and then the offsets. */
  static byte[] matrix(int inputs, int outputs, double... values) {
    return finish(floats(start("matf", inputs, outputs), values));
  }

  /** A grid of seeded noise in a range, with a different number of nodes on its first axis. */
  static byte[] grid(int inputs, int outputs, double low, double high) {
    byte[] points = new byte[16];
    Arrays.fill(points, 0, inputs, (byte) 3);
    points[0] = 4;
    long count = outputs * 4L * Math.round(Math.pow(3, inputs - 1));
    double[] nodes = new Random(inputs).doubles(count, low, high).toArray();
    return finish(floats(start("clut", inputs, outputs).put(points), nodes));
  }

  /** An element that has a signature and no more, as bACS and eACS do. */
  static byte[] marker(String type, int channels) {
    return finish(start(type, channels, channels).putInt(0));
  }

  /** A part that is given twice is stored once. */
  private static byte[] withPositions(ByteBuffer head, byte[]... parts) {
    Map<byte[], Integer> offsets = new IdentityHashMap<>();
    int end = head.position() + 8 * parts.length;
    for (byte[] part : parts) {
      if (offsets.putIfAbsent(part, end) == null) {
        head.put(end, part);
        end += part.length;
      }
      head.putInt(offsets.get(part)).putInt(part.length);
    }
    return finish(head.position(end));
  }

  private static ByteBuffer start(String type, int first, int second) {
    ByteBuffer part = ByteBuffer.allocate(1 << 17).put(ascii(type)).putInt(0);
    return part.putShort((short) first).putShort((short) second);
  }

  private static ByteBuffer floats(ByteBuffer part, double... values) {
    Arrays.stream(values).forEach(value -> part.putFloat((float) value));
    return part;
  }

  private static byte[] finish(ByteBuffer part) {
    return Arrays.copyOf(part.array(), part.position());
  }
}
