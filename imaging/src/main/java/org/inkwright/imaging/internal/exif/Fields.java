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
import java.util.stream.IntStream;
import javax.imageio.stream.ImageInputStream;
import org.inkwright.imaging.internal.ImageHeader;
import org.jspecify.annotations.Nullable;

/** The fields of the first directory in a TIFF structure. */
public final class Fields {
  private final Directory first;
  private final int directories;

  /** Reads from the start of a TIFF structure, and leaves the stream in its byte order. */
  public Fields(ImageInputStream in) throws IOException {
    CompoundDirectory all = (CompoundDirectory) new TIFFReader().read(in);
    directories = all.directoryCount();
    if (directories == 0) {
      throw new EOFException();
    }
    first = all.getDirectory(0);
  }

  /** The orientation in an Exif block. A damaged block has none, and so is upright. */
  public static int orientationIn(byte[] exif) {
    try {
      return new Fields(new ByteArrayImageInputStream(exif)).orientation();
    } catch (IOException | RuntimeException damaged) {
      return 1;
    }
  }

  /** An Exif block that holds an orientation and nothing else. */
  public static byte[] exifWith(int orientation) {
    ByteBuffer exif = ByteBuffer.allocate(26).putInt(0x4D4D_002A).putInt(8).putShort((short) 1);
    exif.putShort((short) TIFF.TAG_ORIENTATION).putShort(TIFF.TYPE_SHORT).putInt(1);
    return exif.putShort((short) orientation).array();
  }

  /** How many directories there are: in a TIFF file, its pages. */
  public int directories() {
    return directories;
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
    Entry entry = first.getEntryById(tag);
    return entry == null ? null : entry.getValue();
  }
}
