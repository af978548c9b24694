package org.inkwright.internal.icc;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.inkwright.color.Xyz;
import org.inkwright.internal.kernels.stage.Curve;

/** Assembles a profile from tags. Tags with equal data share it. */
final class IccWriter {
  private final ByteBuffer header = ByteBuffer.allocate(IccFile.HEADER_SIZE);
  private final Map<String, ByteBuffer> tags = new LinkedHashMap<>();

  /** Starts a version 4.3 profile with a fixed date, so that its bytes never vary. */
  IccWriter(ProfileClass profileClass, String space, String connection) {
    header.position(8).putInt(0x0430_0000);
    header.put(signature(profileClass.signature)).put(signature(space)).put(signature(connection));
    header.putShort((short) 2026).putShort((short) 1).putShort((short) 1);
    header.position(36).put(signature("acsp"));
    putFixed(header.position(68), Xyz.D50.toArray());
  }

  IccWriter text(String signature, String text) {
    byte[] utf16 = text.getBytes(StandardCharsets.UTF_16BE);
    ByteBuffer data = start(signature, "mluc", 20 + utf16.length);
    data.putInt(1).putInt(12).put(signature("enUS")).putInt(utf16.length).putInt(28).put(utf16);
    return this;
  }

  /** A tag of s15Fixed16 numbers, of type XYZ or sf32. */
  IccWriter numbers(String signature, String type, double... values) {
    putFixed(start(signature, type, 4 * values.length), values);
    return this;
  }

  IccWriter curve(String signature, Curve.Parametric curve) {
    boolean pure = curve.equals(Curve.gamma(curve.g()));
    double[] parameters =
        pure
            ? new double[] {curve.g()}
            : new double[] {curve.g(), curve.a(), curve.b(), curve.c(), curve.d()};
    ByteBuffer data = start(signature, "para", 4 + 4 * parameters.length);
    putFixed(data.putShort((short) (pure ? 0 : 3)).putShort((short) 0), parameters);
    return this;
  }

  byte[] toBytes() {
    Map<ByteBuffer, Integer> offsets = new HashMap<>();
    int size = IccFile.HEADER_SIZE + 4 + 12 * tags.size();
    for (ByteBuffer data : tags.values()) {
      if (offsets.putIfAbsent(data.clear(), size) == null) {
        size += (data.capacity() + 3) & ~3;
      }
    }
    ByteBuffer profile = ByteBuffer.allocate(size).put(header.array()).putInt(0, size);
    profile.putInt(tags.size());
    tags.forEach(
        (signature, data) -> {
          int offset = Objects.requireNonNull(offsets.get(data));
          profile.put(signature(signature)).putInt(offset).putInt(data.capacity());
          profile.put(offset, data, 0, data.capacity());
        });
    return profile.array();
  }

  private ByteBuffer start(String signature, String type, int bodySize) {
    ByteBuffer data = ByteBuffer.allocate(8 + bodySize).put(signature(type)).putInt(0);
    tags.put(signature, data);
    return data;
  }

  private static void putFixed(ByteBuffer data, double... values) {
    for (double value : values) {
      data.putInt((int) Math.round(value * 65536));
    }
  }

  private static byte[] signature(String text) {
    return (text + "   ").substring(0, 4).getBytes(StandardCharsets.US_ASCII);
  }
}
