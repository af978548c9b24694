package org.inkwright;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/** The sample press. */
final class Fixtures {
  static final ColorProfile PRESS = ColorProfile.of(pressBytes(), "press.icc");

  private Fixtures() {}

  static byte[] pressBytes() {
    try {
      return Files.readAllBytes(Path.of(System.getProperty("inkwright.root"), "samples/proof.icc"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static byte[] noise(int size) {
    byte[] bytes = new byte[size];
    new Random(size).nextBytes(bytes);
    return bytes;
  }
}
