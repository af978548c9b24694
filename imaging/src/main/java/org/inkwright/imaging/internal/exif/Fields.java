package org.inkwright.imaging.internal.exif;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  private final Map<Integer, Field> fields;
  private final ByteOrder order;

  Fields(Map<Integer, Field> fields, ByteOrder order) {
    this.fields = fields;
    this.order = order;
  }

  /** Reads every directory, from the start of a TIFF structure. */
  public static List<Fields> readAll(FileChannel file) throws IOException {
    return new DirectoryReader(new ByteSource.OfFile(file)).all();
  }

  /** The first directory of an Exif block. A damaged block has none, and so says nothing. */
  public static Optional<Fields> ofExif(byte[] exif) {
    try {
      return Optional.of(new DirectoryReader(new ByteSource.OfArray(exif)).first());
    } catch (IOException damaged) {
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
          Field field = fields.get(tag);
          if (field != null && field.type() == TIFF.TYPE_ASCII) {
            text.put(keyword, field.text());
          }
        });
    return text;
  }

  /** Its text and blocks. Photoshop writes IPTC as 32-bit numbers, which are really bytes. */
  public Notes notes() {
    Map<Notes.Block, byte[]> blocks = new EnumMap<>(Notes.Block.class);
    BLOCK_TAGS.forEach((kind, tag) -> blocks.put(kind, field(tag).bytes()));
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
    Field across = field(TIFF.TAG_X_RESOLUTION);
    Field down = field(TIFF.TAG_Y_RESOLUTION);
    return unit != 1 && across.count() > 0 && down.count() > 0
        ? ImageHeader.Resolution.of(across.number(0), down.number(0), unit == 3 ? 2.54 : 1)
        : null;
  }

  /** A field's first number, capped to an int. */
  public int integer(int tag, int missing) {
    return count(tag) == 0 ? missing : (int) field(tag).number(0);
  }

  /** How many values a field has. */
  public int count(int tag) {
    return field(tag).count();
  }

  /** A field's numbers; none if it is absent. */
  public long[] integers(int tag) {
    Field field = field(tag);
    long[] values = new long[field.count()];
    for (int i = 0; i < values.length; i++) {
      values[i] = (long) field.number(i);
    }
    return values;
  }

  /** A field's bytes; none if it is absent. */
  public byte[] bytes(int tag) throws EOFException {
    if (fields.containsKey(tag) && count(tag) == 0) {
      throw new EOFException();
    }
    return field(tag).bytes();
  }

  private Field field(int tag) {
    return fields.getOrDefault(tag, Field.CUT_OFF);
  }
}
