package org.inkwright.tests;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import org.inkwright.ColorProfile;

/** Writes profiles of seeded noise, in the shapes that the public test profiles lack. */
final class SyntheticProfile {
  private final Random random = new Random(1);
  private final Map<String, byte[]> tags = new LinkedHashMap<>();
  private final ByteBuffer header = ByteBuffer.allocate(128);
  private final int channels;
  private final int connection;

  SyntheticProfile(int version, String kind, String space, String connectionSpace) {
    header
        .put(8, (byte) version)
        .put(12, ascii(kind + space + connectionSpace))
        .put(36, ascii("acsp"));
    channels = count(space);
    connection = count(connectionSpace);
  }

  private static int count(String space) {
    if (space.endsWith("CLR")) {
      return Character.digit(space.charAt(0), 16);
    }
    return space.equals("GRAY") ? 1 : space.equals("CMYK") ? 4 : 3;
  }

  /** Adds a table; type is mft1, mft2, or mAB for both that and mBA. */
  SyntheticProfile table(String signature, String type, int points) {
    boolean forward = signature.startsWith("A");
    int inputs = forward ? channels : connection;
    int outputs = forward ? connection : channels;
    ByteBuffer tag = ByteBuffer.allocate(1 << 21);
    tag.put(ascii(type.equals("mAB") ? (forward ? "mAB " : "mBA ") : type)).putInt(0);
    tag.put((byte) inputs).put((byte) outputs);
    if (type.equals("mAB")) {
      elements(tag, inputs, outputs, points);
    } else {
      int size = type.equals("mft1") ? 1 : 2;
      int entries = size == 1 ? 256 : 37;
      fixed(tag.put((byte) points).put((byte) 0), 1, 0, 0, 0, 1, 0, 0, 0, 1);
      if (size == 2) {
        tag.putShort((short) entries).putShort((short) entries);
      }
      ramps(tag, inputs, entries, size);
      noise(tag, (int) Math.pow(points, inputs) * outputs, size);
      ramps(tag, outputs, entries, size);
    }
    return add(signature, tag);
  }

  SyntheticProfile curve(String signature, int function) {
    ByteBuffer tag = ByteBuffer.allocate(64);
    parametric(tag, function);
    return add(signature, tag);
  }

  /** Adds a tag as it is given. */
  SyntheticProfile tag(String signature, byte[] content) {
    tags.put(signature, Arrays.copyOf(content, (content.length + 3) & ~3));
    return this;
  }

  /** Adds an XYZ value. */
  SyntheticProfile xyz(String signature, double... xyz) {
    ByteBuffer tag = ByteBuffer.allocate(20).put(ascii("XYZ ")).putInt(0);
    fixed(tag, xyz);
    return add(signature, tag);
  }

  ColorProfile build() {
    return ColorProfile.of(bytes(), "synthetic");
  }

  byte[] bytes() {
    ByteBuffer file = ByteBuffer.allocate(1 << 23).put(header.array()).putInt(tags.size());
    int offset = 132 + 12 * tags.size();
    for (Map.Entry<String, byte[]> tag : tags.entrySet()) {
      file.put(ascii(tag.getKey()))
          .putInt(offset)
          .putInt(tag.getValue().length)
          .put(offset, tag.getValue());
      offset += tag.getValue().length;
    }
    return Arrays.copyOf(file.putInt(0, offset).array(), offset);
  }

  /** All five elements, with a different number of nodes on each axis. */
  private void elements(ByteBuffer tag, int inputs, int outputs, int points) {
    tag.position(32);
    parametrics(tag.putInt(12, tag.position()), connection);
    if (connection == 3) {
      fixed(tag.putInt(16, tag.position()), 0.8, 0.1, 0, 0, 0.7, 0.1, 0.1, 0, 0.8, 0.05, 0.1, 0.02);
      parametrics(tag.putInt(20, tag.position()), connection);
    }
    int grid = tag.position();
    int values = outputs;
    for (int axis = 0; axis < inputs; axis++) {
      int nodes = axis < 3 ? points + axis : points;
      tag.put((byte) nodes);
      values *= nodes;
    }
    noise(tag.putInt(24, grid).position(grid + 16).putInt(2 << 24), values, 2);
    tag.position((tag.position() + 3) & ~3);
    parametrics(tag.putInt(28, tag.position()), channels);
  }

  private void parametrics(ByteBuffer tag, int count) {
    for (int c = 0; c < count; c++) {
      parametric(tag, random.nextInt(5));
    }
  }

  private static void parametric(ByteBuffer tag, int function) {
    double[][] parameters = {
      {1.4},
      {1.5, 1.1, -0.1},
      {1.5, 1, -0.1, 0.1},
      {2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045},
      {2, 0.8, 0.1, 0.324, 0.1, 0.02, 0.02}
    };
    fixed(tag.put(ascii("para")).putInt(0).putInt(function << 16), parameters[function]);
  }

  private void ramps(ByteBuffer tag, int count, int entries, int size) {
    for (int c = 0; c < count; c++) {
      double gamma = 1 + random.nextDouble() / 2;
      for (int i = 0; i < entries; i++) {
        sample(tag, Math.pow(i / (entries - 1.0), gamma), size);
      }
    }
  }

  private void noise(ByteBuffer tag, int count, int size) {
    for (int i = 0; i < count; i++) {
      sample(tag, 0.3 + 0.4 * random.nextDouble(), size);
    }
  }

  private static void sample(ByteBuffer tag, double value, int size) {
    if (size == 1) {
      tag.put((byte) Math.round(value * 255));
    } else {
      tag.putShort((short) Math.round(value * 65535));
    }
  }

  private static void fixed(ByteBuffer tag, double... values) {
    Arrays.stream(values).forEach(value -> tag.putInt((int) Math.round(value * 65536)));
  }

  private SyntheticProfile add(String signature, ByteBuffer tag) {
    tags.put(signature, Arrays.copyOf(tag.array(), (tag.position() + 3) & ~3));
    return this;
  }

  static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
