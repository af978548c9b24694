package org.inkwright.imaging.internal.png;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.inkwright.internal.check.Limit;
import org.inkwright.internal.check.Zlib;

/** Checks a PNG's chunks ahead of the JDK's reader, which unpacks them with no limit. */
final class PngChunks {
  private static final int SIGNATURE = 8;
  private static final int CRC = 4;

  /** A chunk costs the JDK about so many bytes, however little it holds. */
  private static final int OVERHEAD = 512;

  private PngChunks() {}

  static void check(Path file) throws IOException {
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      in.skipNBytes(SIGNATURE);
      double metadata = 0;
      for (String type = ""; !type.equals("IEND"); ) {
        long length = Integer.toUnsignedLong(in.readInt());
        type = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
        if (type.equals("IDAT")) {
          in.skipNBytes(length + CRC);
        } else if (!type.equals("IEND")) {
          Limit.UNPACKED.check(metadata + length);
          metadata += OVERHEAD + Math.max(length, unpackedSize(type, in.readNBytes((int) length)));
          Limit.UNPACKED.check(metadata);
          in.skipNBytes(CRC);
        }
      }
    }
  }

  /** Compressed data follows a keyword and its method, and in iTXt a flag and two more strings. */
  private static long unpackedSize(String type, byte[] chunk) {
    int keyword = afterString(chunk, 0);
    int start =
        switch (type) {
          case "zTXt", "iCCP" -> keyword + 1;
          case "iTXt" -> afterString(chunk, afterString(chunk, keyword + 2));
          default -> chunk.length;
        };
    try {
      return start >= chunk.length
          ? 0
          : Zlib.unpackedSize(Arrays.copyOfRange(chunk, start, chunk.length));
    } catch (IOException plainOrDamaged) {
      return 0;
    }
  }

  private static int afterString(byte[] chunk, int start) {
    int end = start;
    while (end < chunk.length && chunk[end] != 0) {
      end++;
    }
    return end + 1;
  }
}
