package org.inkwright.internal.icc;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Reads text, and the names of colorants. */
final class TextTags {
  private static final int NAME_SIZE = 32;

  private TextTags() {}

  /** The text of a text, desc or mluc tag; of several languages, English or else the first. */
  static String read(Cursor tag) {
    String type = tag.type();
    return switch (type) {
      case "text" -> text(tag, tag.remaining(), StandardCharsets.ISO_8859_1);
      case "desc" -> text(tag, tag.u32(), StandardCharsets.ISO_8859_1);
      case "mluc" -> readLocalized(tag);
      default -> throw tag.error("expected text (text, desc or mluc), found \"" + type + "\"");
    };
  }

  /** The names in a colorant table (ICC.1, 10.5). */
  static List<String> readColorants(Cursor tag, int channels) {
    if (!tag.type().equals("clrt") || tag.u32() != channels) {
      throw tag.error("expected a colorant table of " + channels + " entries");
    }
    List<String> names = new ArrayList<>();
    for (int i = 0; i < channels; i++) {
      names.add(text(tag, NAME_SIZE, StandardCharsets.ISO_8859_1));
      tag.skip(6);
    }
    return List.copyOf(names);
  }

  private static String readLocalized(Cursor tag) {
    long records = tag.u32();
    tag.skip(4);
    long length = 0;
    long offset = 0;
    for (long i = 0; i < records; i++) {
      boolean english = tag.signature().startsWith("en");
      if (i == 0 || english) {
        length = tag.u32();
        offset = tag.u32();
      } else {
        tag.skip(8);
      }
      if (english) {
        break;
      }
    }
    return text(tag.seek(offset), length, StandardCharsets.UTF_16BE);
  }

  private static String text(Cursor tag, long bytes, Charset charset) {
    String text = new String(tag.bytes(bytes, "the text"), charset);
    int end = text.indexOf('\0');
    return (end < 0 ? text : text.substring(0, end)).strip();
  }
}
