package org.inkwright.internal.icc;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.inkwright.internal.files.TextFiles;
import org.inkwright.internal.kernels.pixel.Coding;

/** Big-endian bytes that grow as they are written. */
final class TagBuffer {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  TagBuffer() {}

  /** Starts a tag of a type. */
  TagBuffer(String type) {
    signature(type).u32(0);
  }

  TagBuffer signature(String text) {
    return bytes((text + "    ").substring(0, 4).getBytes(StandardCharsets.US_ASCII));
  }

  TagBuffer bytes(byte[] bytes) {
    out.writeBytes(bytes);
    return this;
  }

  TagBuffer zeros(int count) {
    return bytes(new byte[count]);
  }

  /** Pads to a multiple of four bytes. */
  TagBuffer align() {
    return zeros(-out.size() & 3);
  }

  TagBuffer u8(int... values) {
    for (int value : values) {
      out.write(value);
    }
    return this;
  }

  TagBuffer u16(int... values) {
    for (int value : values) {
      u8(value >> 8, value);
    }
    return this;
  }

  TagBuffer u32(int... values) {
    for (int value : values) {
      u16(value >> 16, value);
    }
    return this;
  }

  /** As s15Fixed16 numbers. */
  TagBuffer fixed(double... values) {
    for (double value : values) {
      u32((int) Math.round(value * 65536));
    }
    return this;
  }

  /** A function of 0..1 at even steps, in 16 bits. */
  TagBuffer samples(int count, DoubleUnaryOperator function) {
    return u16(
        IntStream.range(0, count)
            .map(i -> Coding.UINT16.encode(function.applyAsDouble(i / (count - 1.0))))
            .toArray());
  }

  TagBuffer nodes(short[] values) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * values.length);
    bytes.asShortBuffer().put(values);
    return bytes(bytes.array());
  }

  /** Accents are dropped, and whatever else ASCII lacks becomes a question mark. */
  static byte[] ascii(String text) {
    return TextFiles.toAscii(text).getBytes(StandardCharsets.US_ASCII);
  }

  byte[] toBytes() {
    return out.toByteArray();
  }
}
