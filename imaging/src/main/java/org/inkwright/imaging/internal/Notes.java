package org.inkwright.imaging.internal;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What a file says about its picture.
 *
 * @param text by PNG's keywords, such as "Author"
 * @param blocks whole blocks that are carried as they are
 */
public record Notes(Map<String, String> text, Map<Block, byte[]> blocks) {
  public static final Notes NONE = new Notes(Map.of(), Map.of());

  /** The keywords that TIFF and Exif have fields for. */
  public static final Map<String, Integer> TIFF_TAGS =
      Map.of(
          "Title",
          269,
          "Description",
          270,
          "Make",
          271,
          "Source",
          272,
          "Page",
          285,
          "Creation Time",
          306,
          "Author",
          315,
          "Copyright",
          33432);

  /** The kinds of block. */
  public enum Block {
    XMP,
    /** A whole Exif structure, which JPEG and PNG hold. */
    EXIF,
    /** As a TIFF holds it. */
    IPTC,
    /** Photoshop's image resources, which hold a JPEG's IPTC and a TIFF's names of spot inks. */
    PHOTOSHOP
  }

  /** Drops what is empty, and puts the rest in order. */
  public Notes {
    text = new TreeMap<>(text);
    text.values().removeIf(String::isBlank);
    blocks = new TreeMap<>(blocks);
    blocks.values().removeIf(bytes -> bytes.length == 0);
  }

  /** One block, if it is there. */
  public Optional<byte[]> block(Block kind) {
    return Optional.ofNullable(blocks.get(kind));
  }
}
