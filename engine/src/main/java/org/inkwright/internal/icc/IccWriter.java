package org.inkwright.internal.icc;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.inkwright.color.Channels;
import org.inkwright.color.ColorFamily;
import org.inkwright.color.Lab;
import org.inkwright.color.Xyz;
import org.inkwright.internal.kernels.pixel.Coding;
import org.inkwright.internal.kernels.stage.Curve;
import org.inkwright.internal.transform.Encoding;
import org.inkwright.internal.transform.Stages;

/** Assembles a profile of version 2.4 or 4.3 from tags. Tags with equal data share it. */
public final class IccWriter {
  private static final int NAME_SIZE = 32;

  private final boolean version4;
  private final Channels connection;
  private final ByteBuffer header = ByteBuffer.allocate(IccFile.HEADER_SIZE);
  private final Map<String, ByteBuffer> tags = new LinkedHashMap<>();

  /** Starts a profile. For a link, the connection is its output. */
  public IccWriter(
      int version,
      ProfileClass profileClass,
      Channels space,
      Channels connection,
      Instant created) {
    version4 = version == 4;
    this.connection = connection;
    ZonedDateTime date = created.atZone(ZoneOffset.UTC);
    header.put(
        new TagBuffer()
            .u32(0, 0, version4 ? 0x0430_0000 : 0x0240_0000)
            .signature(profileClass.signature)
            .signature(signatureOf(space))
            .signature(signatureOf(connection))
            .u16(
                date.getYear(),
                date.getMonthValue(),
                date.getDayOfMonth(),
                date.getHour(),
                date.getMinute(),
                date.getSecond())
            .signature("acsp")
            .zeros(28)
            .fixed(Xyz.D50.toArray())
            .toBytes());
  }

  private static String signatureOf(Channels channels) {
    return channels.family() == ColorFamily.INKS
        ? Integer.toHexString(channels.count()).toUpperCase(Locale.ROOT) + "CLR"
        : channels.equals(Channels.GRAY) ? "GRAY" : channels.toString();
  }

  /** Sets the header's rendering intent, by its number. */
  public IccWriter intent(int number) {
    header.putInt(64, number);
    return this;
  }

  /** Adds the description and the copyright. */
  public IccWriter labels(String description, String copyright) {
    put("desc", description(description));
    return version4 ? put("cprt", description(copyright)) : text("cprt", copyright);
  }

  private TagBuffer description(String text) {
    byte[] utf16 = text.getBytes(StandardCharsets.UTF_16BE);
    if (version4) {
      return new TagBuffer("mluc").u32(1, 12).signature("enUS").u32(utf16.length, 28).bytes(utf16);
    }
    byte[] ascii = TagBuffer.ascii(text);
    TagBuffer tag = new TagBuffer("desc").u32(ascii.length + 1).bytes(ascii).u8(0);
    return tag.u32(0, utf16.length / 2 + 1).bytes(utf16).u16(0).zeros(70);
  }

  /** Adds a tag of plain text. */
  public IccWriter text(String signature, String text) {
    return put(signature, new TagBuffer("text").bytes(TagBuffer.ascii(text)).u8(0));
  }

  /** Adds a tag of s15Fixed16 numbers, of type XYZ or sf32. */
  public IccWriter numbers(String signature, String type, double... values) {
    return put(signature, new TagBuffer(type).fixed(values));
  }

  /** Adds a tone curve. */
  public IccWriter curve(String signature, Curve curve) {
    if (!(curve instanceof Curve.Parametric p)) {
      return put(signature, new TagBuffer("curv").u32(1024).samples(1024, curve::apply));
    }
    TagBuffer tag = new TagBuffer("para");
    return put(
        signature,
        p.isPurePower()
            ? tag.u16(0, 0).fixed(p.g())
            : tag.u16(3, 0).fixed(p.g(), p.a(), p.b(), p.c(), p.d()));
  }

  /** Adds a table from the device's side: to Lab, or in a link, to its output. */
  public IccWriter forward(String signature, LutWriter lut) {
    return put(
        signature,
        new TagBuffer()
            .bytes(
                version4
                    ? lut.toElements(false)
                    : lut.toLut16(false, connection.equals(Channels.LAB))));
  }

  /** Adds a table from Lab. */
  public IccWriter inverse(String signature, LutWriter lut) {
    return put(
        signature,
        new TagBuffer().bytes(version4 ? lut.toElements(true) : lut.toLut16(true, false)));
  }

  /** Adds a colorant table, whose Lab is in the old encoding in any version. */
  public IccWriter colorants(String signature, List<String> names, List<Lab> colors) {
    TagBuffer tag = new TagBuffer("clrt").u32(names.size());
    for (int ink = 0; ink < names.size(); ink++) {
      double[] encoded = Stages.apply(Encoding.LEGACY_LAB.encode(), colors.get(ink).toArray());
      tag.bytes(Arrays.copyOf(TagBuffer.ascii(names.get(ink)), NAME_SIZE - 1)).u8(0);
      tag.u16(Arrays.stream(encoded).mapToInt(Coding.UINT16::encode).toArray());
    }
    return put(signature, tag);
  }

  /** Adds the descriptions of the profiles that a link was made from. */
  public IccWriter sequence(List<String> descriptions) {
    TagBuffer tag = new TagBuffer("pseq").u32(descriptions.size());
    descriptions.forEach(
        model ->
            tag.zeros(20).bytes(description("").toBytes()).bytes(description(model).toBytes()));
    return put("pseq", tag);
  }

  IccWriter put(String signature, TagBuffer data) {
    tags.put(signature, ByteBuffer.wrap(data.toBytes()));
    return this;
  }

  /** The whole profile. */
  public byte[] toBytes() {
    Map<ByteBuffer, Integer> offsets = new HashMap<>();
    int size = IccFile.HEADER_SIZE + 4 + 12 * tags.size();
    TagBuffer table = new TagBuffer().bytes(header.array()).u32(tags.size());
    TagBuffer body = new TagBuffer();
    for (Map.Entry<String, ByteBuffer> tag : tags.entrySet()) {
      ByteBuffer data = tag.getValue();
      Integer shared = offsets.putIfAbsent(data, size);
      table.signature(tag.getKey()).u32(shared == null ? size : shared, data.capacity());
      if (shared == null) {
        body.bytes(data.array()).align();
        size += (data.capacity() + 3) & ~3;
      }
    }
    return ByteBuffer.wrap(table.bytes(body.toBytes()).toBytes()).putInt(0, size).array();
  }
}
