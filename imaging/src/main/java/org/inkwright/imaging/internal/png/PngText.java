package org.inkwright.imaging.internal.png;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Reads the three kinds of text chunk. */
final class PngText {
  static final String XMP = "XML:com.adobe.xmp";

  private static final int LONGEST_KEYWORD = 79;

  private PngText() {}

  /** Adds each text under its keyword. One that is damaged is passed over. */
  static void read(PngChunks chunks, Map<String, String> texts) {
    for (PngChunks.Chunk chunk : chunks.all()) {
      byte[] data = chunk.data();
      int start = PngChunks.afterString(data, 0);
      if (!List.of("tEXt", "zTXt", "iTXt").contains(chunk.type())
          || start < 2
          || start > Math.min(data.length, LONGEST_KEYWORD + 1)) {
        continue;
      }
      try {
        texts.put(
            new String(data, 0, start - 1, StandardCharsets.ISO_8859_1),
            textOf(chunk, start, chunks));
      } catch (IOException damaged) {
        // The pixels do not depend on it.
      }
    }
  }

  private static String textOf(PngChunks.Chunk chunk, int start, PngChunks chunks)
      throws IOException {
    byte[] data = chunk.data();
    if (chunk.type().equals("tEXt")) {
      return new String(data, start, data.length - start, StandardCharsets.ISO_8859_1);
    } else if (chunk.type().equals("zTXt")) {
      return new String(chunks.unpack(data, start + 1), StandardCharsets.ISO_8859_1);
    }
    // A flag and a method of compression, a language and a translated keyword come first.
    int text = PngChunks.afterString(data, PngChunks.afterString(data, start + 2));
    if (text > data.length) {
      throw new EOFException();
    }
    byte[] utf8 =
        data[start] == 0 ? Arrays.copyOfRange(data, text, data.length) : chunks.unpack(data, text);
    return new String(utf8, StandardCharsets.UTF_8);
  }
}
