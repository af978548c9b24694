package org.inkwright.imaging.internal.notes;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.inkwright.imaging.internal.ImageHeader;
import org.jspecify.annotations.Nullable;

/** Photoshop's image resources: a run of blocks, each with a number, a name and its data. */
public final class PhotoshopResources {
  private static final int SIGNATURE = 0x3842_494D; // "8BIM"
  private static final int RESOLUTION = 1005;
  private static final int IPTC = 1028;

  /**
   * Those that hold for the source's colours alone: halftones, transfer functions and duotones,
   * thumbnails, the profile and its flag, and copies of the Exif and XMP.
   */
  private static final Set<Integer> OF_COLOR =
      Set.of(1012, 1013, 1014, 1015, 1016, 1017, 1018, 1033, 1036, 1039, 1041, 1058, 1059, 1060);

  /** A resolution is in pixels an inch, with 16 bits of fraction. */
  private static final double FIXED_ONE = 1 << 16;

  private record Resource(int number, byte[] head, byte[] data) {}

  private final List<Resource> resources = new ArrayList<>();

  /** Reads as many as are whole. */
  public PhotoshopResources(byte[] block) {
    ByteBuffer in = ByteBuffer.wrap(block);
    // A signature, a number, a name that is padded to an even length, and a size.
    for (int at = 0; at + 12 <= block.length && in.get(at) != 0; ) {
      int start = at + 6 + ((in.get(at + 6) & 0xFF) + 2 & ~1) + Integer.BYTES;
      int size = start > block.length ? -1 : in.getInt(start - Integer.BYTES);
      if (size < 0 || size > block.length - start) {
        break;
      }
      byte[] head = Arrays.copyOfRange(block, at, start - Integer.BYTES);
      resources.add(
          new Resource(in.getChar(at + 4), head, Arrays.copyOfRange(block, start, start + size)));
      at = start + size + size % 2;
    }
  }

  /** Whether bytes begin as resources do. */
  public static boolean begin(byte[] block) {
    return block.length >= Integer.BYTES && ByteBuffer.wrap(block).getInt() == SIGNATURE;
  }

  private byte[] data(int number) {
    for (Resource resource : resources) {
      if (resource.number == number) {
        return resource.data;
      }
    }
    return new byte[0];
  }

  /** Its IPTC records; empty if it has none. */
  public byte[] iptc() {
    return data(IPTC);
  }

  /** The resolution, if it gives one. */
  public ImageHeader.@Nullable Resolution resolution() {
    ByteBuffer data = ByteBuffer.wrap(data(RESOLUTION));
    return data.capacity() < 16
        ? null
        : ImageHeader.Resolution.of(data.getInt(0) / FIXED_ONE, data.getInt(8) / FIXED_ONE, 1);
  }

  /** Adds IPTC records, unless it has some or they are empty. */
  public PhotoshopResources withIptc(byte[] records) {
    return withDefault(IPTC, records);
  }

  /** Adds a resolution, unless it has one. The 1s ask for it to be shown in inches. */
  public PhotoshopResources withResolution(ImageHeader.Resolution resolution) {
    ByteBuffer data = ByteBuffer.allocate(16);
    data.putInt((int) Math.rint(resolution.across() * FIXED_ONE)).putInt(0x0001_0001);
    data.putInt((int) Math.rint(resolution.down() * FIXED_ONE)).putInt(0x0001_0001);
    return withDefault(RESOLUTION, data.array());
  }

  private PhotoshopResources withDefault(int number, byte[] data) {
    if (data.length > 0 && data(number).length == 0) {
      byte[] head = ByteBuffer.allocate(8).putInt(SIGNATURE).putChar((char) number).array();
      resources.add(new Resource(number, head, data));
    }
    return this;
  }

  PhotoshopResources withoutColor() {
    resources.removeIf(resource -> OF_COLOR.contains(resource.number));
    return this;
  }

  /** All of them, in order. */
  public byte[] toBytes() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (Resource resource : resources) {
      out.writeBytes(resource.head);
      out.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(resource.data.length).array());
      out.writeBytes(Arrays.copyOf(resource.data, resource.data.length + 1 & ~1));
    }
    return out.toByteArray();
  }
}
