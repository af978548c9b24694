package org.inkwright.imaging.internal.exif;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.stream.ImageInputStream;
import org.inkwright.imaging.internal.ImageHeader;
import org.inkwright.imaging.internal.Notes;
import org.jspecify.annotations.Nullable;

/** The fields of one directory in a TIFF structure. */
public final class Fields {
  /** The fields that hold whole blocks of notes. */
  public static final Map<Notes.Block, Integer> BLOCK_TAGS =
      Map.of(
          Notes.Block.XMP,
          TIFF.TAG_XMP,
          Notes.Block.IPTC,
          TIFF.TAG_IPTC,
          Notes.Block.PHOTOSHOP,
          TIFF.TAG_PHOTOSHOP);

  private final Directory directory;
  private final ByteOrder order;

  private Fields(Directory directory, ByteOrder order) {
    this.directory = directory;
    this.order = order;
  }

  /** Reads every directory, from the start of a TIFF structure. */
  public static List<Fields> readAll(ImageInputStream in) throws IOException {
    CompoundDirectory all = (CompoundDirectory) new TIFFReader().read(in);
    if (all.directoryCount() == 0) {
      throw new EOFException();
    }
    return IntStream.range(0, all.directoryCount())
        .mapToObj(i -> new Fields(all.getDirectory(i), in.getByteOrder()))
        .toList();
  }

  /** The first directory of an Exif block. A damaged block has none, and so says nothing. */
  public static Optional<Fields> ofExif(byte[] exif) {
    try {
      return Optional.of(readAll(new ByteArrayImageInputStream(exif)).get(0));
    } catch (IOException | RuntimeException damaged) {
      return Optional.empty();
    }
  }

  /** The order of the file's bytes. */
  public ByteOrder order() {
    return order;
  }

  /** Its descriptive text, by the keywords of {@link Notes}, in a new map. */
  public Map<String, String> text() {
    Map<String, String> text = new HashMap<>();
    Notes.TIFF_TAGS.forEach(
        (keyword, tag) -> {
          if (value(tag) instanceof String string) {
            text.put(keyword, string);
          }
        });
    return text;
  }

  /** Its text and blocks. Photoshop writes IPTC as 32-bit numbers, which are really bytes. */
  public Notes notes() {
    Map<Notes.Block, byte[]> blocks = new EnumMap<>(Notes.Block.class);
    BLOCK_TAGS.forEach(
        (kind, tag) -> {
          Object value = value(tag);
          if (value instanceof byte[] bytes) {
            blocks.put(kind, bytes);
          } else if (value instanceof long[] words) {
            ByteBuffer bytes = ByteBuffer.allocate(4 * words.length).order(order);
            Arrays.stream(words).forEach(word -> bytes.putInt((int) word));
            blocks.put(kind, bytes.array());
          }
        });
    return new Notes(text(), blocks);
  }

  /** As TIFF numbers it; 1 is upright. */
  public int orientation() {
    int orientation = integer(TIFF.TAG_ORIENTATION, 1);
    return orientation >= 1 && orientation <= 8 ? orientation : 1;
  }

  /** The resolution, if it is given in inches or centimetres. */
  public ImageHeader.@Nullable Resolution resolution() {
    int unit = integer(TIFF.TAG_RESOLUTION_UNIT, 2);
    return unit != 1
            && value(TIFF.TAG_X_RESOLUTION) instanceof Number across
            && value(TIFF.TAG_Y_RESOLUTION) instanceof Number down
        ? ImageHeader.Resolution.of(across.doubleValue(), down.doubleValue(), unit == 3 ? 2.54 : 1)
        : null;
  }

  /** A field's first number, capped to an int. */
  public int integer(int tag, int missing) {
    long[] values = integers(tag);
    return values.length == 0 ? missing : (int) Math.min(values[0], Integer.MAX_VALUE);
  }

  /** A field's numbers; none if it is absent. */
  public long[] integers(int tag) {
    Object value = value(tag);
    if (value instanceof Number number) {
      return new long[] {number.longValue()};
    }
    if (value == null || !value.getClass().isArray()) {
      return new long[0];
    }
    return IntStream.range(0, Array.getLength(value))
        .mapToLong(i -> ((Number) Array.get(value, i)).longValue())
        .toArray();
  }

  /** A field's bytes; none if it is absent. */
  public byte[] bytes(int tag) throws EOFException {
    Object value = value(tag);
    if (value instanceof EOFException cutOff) {
      throw cutOff;
    }
    return value instanceof byte[] bytes ? bytes : new byte[0];
  }

  private @Nullable Object value(int tag) {
    Entry entry = directory.getEntryById(tag);
    return entry == null ? null : entry.getValue();
  }
}
