package org.inkwright.imaging.internal.tiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Lays out a little-endian TIFF directory, followed by the values that do not fit in it. */
final class DirectoryWriter {
  private record Field(short type, int count, byte[] data) {}

  private final SortedMap<Integer, Field> fields = new TreeMap<>();

  void shorts(int tag, int... values) {
    ByteBuffer data = add(tag, TIFF.TYPE_SHORT, values.length, 2);
    Arrays.stream(values).forEach(value -> data.putShort((short) value));
  }

  void longs(int tag, long... values) {
    ByteBuffer data = add(tag, TIFF.TYPE_LONG, values.length, 4);
    Arrays.stream(values).forEach(value -> data.putInt((int) value));
  }

  void rational(int tag, double value) {
    add(tag, TIFF.TYPE_RATIONAL, 1, 8).putInt((int) Math.rint(value * 1000)).putInt(1000);
  }

  void texts(int tag, List<String> texts) {
    byte[] ascii = (String.join("\0", texts) + "\0").getBytes(StandardCharsets.US_ASCII);
    add(tag, TIFF.TYPE_ASCII, ascii.length, 1).put(ascii);
  }

  void bytes(int tag, byte[] bytes) {
    add(tag, TIFF.TYPE_UNDEFINED, bytes.length, 1).put(bytes);
  }

  /** The bytes to write at an even offset in the file. */
  ByteBuffer toBytes(long start) {
    int overflow = 2 + 12 * fields.size() + 4;
    int room = overflow + fields.values().stream().mapToInt(field -> field.data.length + 1).sum();
    ByteBuffer out = ByteBuffer.allocate(room).order(ByteOrder.LITTLE_ENDIAN);
    out.putShort((short) fields.size());
    for (Map.Entry<Integer, Field> entry : fields.entrySet()) {
      Field field = entry.getValue();
      out.putShort(entry.getKey().shortValue()).putShort(field.type).putInt(field.count);
      if (field.data.length <= 4) {
        out.put(Arrays.copyOf(field.data, 4));
      } else {
        out.putInt((int) (start + overflow)).put(overflow, field.data);
        overflow += (field.data.length + 1) & ~1;
      }
    }
    return out.position(0).limit(overflow);
  }

  private ByteBuffer add(int tag, short type, int count, int size) {
    byte[] data = new byte[count * size];
    fields.put(tag, new Field(type, count, data));
    return ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
  }
}
