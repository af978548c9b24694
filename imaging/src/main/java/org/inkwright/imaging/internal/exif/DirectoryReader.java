package org.inkwright.imaging.internal.exif;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.imageio.stream.ImageInputStream;
import org.inkwright.internal.check.Limit;

/**
 * Reads the chain of directories in a TIFF structure (TIFF 6.0, section 2, and BigTIFF).
 * TwelveMonkeys' reader loads every field of every page with no limit, and says nothing of a chain
 * that is cut off.
 */
final class DirectoryReader {
  private static final int BIG_TIFF = 43;
  private static final int MOST_FIELDS = 0xFFFF;

  /** Larger values that nobody asks for, such as Photoshop's layers, are left in the file. */
  private static final Set<Integer> BULK_TAGS =
      Set.of(
          TIFF.TAG_STRIP_OFFSETS,
          TIFF.TAG_STRIP_BYTE_COUNTS,
          TIFF.TAG_TILE_OFFSETS,
          TIFF.TAG_TILE_BYTE_COUNTS,
          TIFF.TAG_ICC_PROFILE);

  private static final int SMALL = 1 << 16;

  private record Extent(long start, long size) {}

  private final ImageInputStream in;
  private final ByteOrder order;

  /** The size of an offset. */
  private final int word;

  // Pages often share or repeat a profile, which is then kept once.
  private final Map<Extent, byte[]> byPlace = new HashMap<>();
  private final Map<ByteBuffer, byte[]> byContent = new HashMap<>();

  /** Parts of a sound file do not overlap, so it never takes reading much more than its length. */
  private long allowance;

  DirectoryReader(ImageInputStream in) throws IOException {
    this.in = in;
    order = in.readUnsignedShort() == 0x4949 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    in.setByteOrder(order);
    word = in.readUnsignedShort() == BIG_TIFF ? 8 : 4;
    allowance = 2 * in.length();
  }

  /** The first directory alone. */
  Fields first() throws IOException {
    in.seek(word);
    return directory(offset());
  }

  /** All of them, in order. */
  List<Fields> all() throws IOException {
    List<Fields> directories = new ArrayList<>();
    for (long start : chain()) {
      directories.add(directory(start));
    }
    return directories;
  }

  private Set<Long> chain() throws IOException {
    Set<Long> starts = new LinkedHashSet<>();
    in.seek(word);
    for (long next = offset(); next != 0 || starts.isEmpty(); next = offset()) {
      if (!starts.isEmpty() && (next < 0 || next >= in.length())) {
        throw new IOException("cut off after page " + starts.size());
      }
      if (!starts.add(next)) {
        throw new IOException("its pages run in a circle after page " + starts.size());
      }
      Limit.PAGES.check(starts.size());
      in.skipBytes(enter(next) * entrySize());
    }
    return starts;
  }

  private int entrySize() {
    return 4 + 2 * word;
  }

  /** Moves to a directory's first field, and gives their number. */
  private int enter(long start) throws IOException {
    if (start < 2L * word) {
      throw new EOFException();
    }
    in.seek(start);
    long count = word == 8 ? in.readLong() : in.readUnsignedShort();
    if (count < 0 || count > MOST_FIELDS) {
      throw new IOException("the directory at byte " + start + " is damaged");
    }
    return (int) count;
  }

  private long offset() throws IOException {
    return word == 8 ? in.readLong() : in.readUnsignedInt();
  }

  private Fields directory(long start) throws IOException {
    ByteBuffer entries = ByteBuffer.wrap(read(enter(start) * entrySize())).order(order);
    Map<Integer, Field> fields = new HashMap<>();
    while (entries.hasRemaining()) {
      int tag = entries.getChar();
      int type = entries.getChar();
      long count = offset(entries);
      int inline = entries.position();
      long place = offset(entries);
      double size = (double) count * Field.sizeOf(type);
      if (size > 0 && size <= word) {
        fields.putIfAbsent(
            tag,
            new Field(
                type, Arrays.copyOfRange(entries.array(), inline, inline + (int) size), order));
      } else if (size > 0
          && (size <= SMALL || BULK_TAGS.contains(tag) || Fields.BLOCK_TAGS.containsValue(tag))) {
        boolean there = place >= 0 && place + size <= in.length();
        fields.putIfAbsent(
            tag,
            there
                ? new Field(type, value(tag, new Extent(place, (long) size)), order)
                : Field.CUT_OFF);
      }
    }
    return new Fields(fields, order);
  }

  private long offset(ByteBuffer entries) {
    return word == 8 ? entries.getLong() : Integer.toUnsignedLong(entries.getInt());
  }

  private byte[] value(int tag, Extent extent) throws IOException {
    byte[] value = byPlace.get(extent);
    if (value == null) {
      (tag == TIFF.TAG_ICC_PROFILE ? Limit.PROFILE : Limit.UNPACKED).check((double) extent.size);
      in.seek(extent.start);
      value =
          byContent.computeIfAbsent(ByteBuffer.wrap(read((int) extent.size)), ByteBuffer::array);
      byPlace.put(extent, value);
    }
    return value;
  }

  private byte[] read(int size) throws IOException {
    if (size > in.length()) {
      throw new EOFException();
    }
    allowance -= size;
    if (allowance < 0) {
      throw new IOException("its directories and their values overlap");
    }
    byte[] bytes = new byte[size];
    in.readFully(bytes);
    return bytes;
  }
}
