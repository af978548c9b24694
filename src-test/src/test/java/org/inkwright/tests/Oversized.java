package org.inkwright.tests;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import org.inkwright.ColorProfile;

/** Files that are past a limit. Most are small, and only claim to be large. */
final class Oversized {
  private static final int MEGABYTE = 1 << 20;

  private Oversized() {}

  /** Writes them, and gives for each what its refusal must say. */
  static Map<Path, String> writeTo(Path folder) throws IOException {
    Map<Path, String> files = new LinkedHashMap<>();
    byte[] srgb = ColorProfile.srgb().iccBytes().orElseThrow();
    files.put(grown(Files.write(folder.resolve("large.icc"), srgb)), "bytes in a profile");
    files.put(grown(Files.writeString(folder.resolve("large.txt"), "CGATS")), "bytes of text");
    files.put(grown(Files.writeString(folder.resolve("large.hdr"), "ENVI\n")), "bytes in a header");
    Files.write(folder.resolve("large.raw"), new byte[1]);
    for (var entry : contents().entrySet()) {
      files.put(
          Files.write(folder.resolve("file" + files.size()), entry.getValue()), entry.getKey());
    }
    return files;
  }

  private static Map<String, byte[]> contents() throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put("1,000 tags", profile("GRAY", 2000, new byte[0]));
    files.put(
        "values in a table",
        profile(
            "FCLR",
            1,
            ByteBuffer.allocate(400)
                .put(text("mft2"))
                .putInt(0)
                .put(new byte[] {15, 3, -1})
                .putShort(48, (short) 2)
                .putShort(50, (short) 2)
                .array()));
    files.put("250,000 patches", text("R,G,B,L,A,B\n" + "1,2,3,50,0,0\n".repeat(3_000_000)));
    files.put("2,000,000 lines", text("R,G,B\n" + "\n".repeat(50 * MEGABYTE)));
    files.put("bytes in a line", text("a,".repeat(20 * MEGABYTE)));
    files.put("5,000 columns", text("a,".repeat(100_000) + "b"));
    files.put(
        "4,096 bands",
        text(
            IntStream.range(0, 4500)
                .mapToObj(i -> "nm" + (3000 + i) / 10.0)
                .collect(Collectors.joining(","))));
    files.put("nested elements", text("<a>".repeat(100_000)));
    files.put("2,000,000 elements", text("<a>" + "<b/>".repeat(10_000_000)));
    files.put("pixels across", text("P6 900000000 1 255\n"));
    files.put("100,000,000 rows", text("P6 1 900000000 255\n"));
    files.put("bytes in a row", tiff(1_000_000, 100, 1_000_000));
    files.put("side by side", tiff(1_000_000, 1, 16));
    files.put("decode at once", png(100_000, new byte[0]));
    files.put("unpacked metadata", png(1, zeros(300)));
    return files;
  }

  /** With a hole, which takes no room on disk. */
  private static Path grown(Path file) throws IOException {
    try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
      out.setLength(900 * MEGABYTE);
    }
    return file;
  }

  private static byte[] text(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  private static byte[] profile(String space, int tags, byte[] table) {
    int start = 132 + 12 * tags;
    ByteBuffer file = ByteBuffer.allocate(start + table.length);
    file.putInt(file.capacity())
        .put(8, (byte) 2)
        .put(12, text("prtr" + space + "Lab "))
        .put(36, text("acsp"));
    file.position(128).putInt(tags).put(text("A2B0")).putInt(start).putInt(table.length);
    return file.put(start, table).array();
  }

  private static byte[] tiff(int width, int samples, int tileWidth) {
    int[][] fields = {
      {256, width},
      {257, 1},
      {258, 8},
      {262, 1},
      {277, samples},
      {322, tileWidth},
      {323, 16},
      {324, 8},
      {325, 1}
    };
    ByteBuffer file =
        ByteBuffer.allocate(14 + 12 * fields.length)
            .put(text("MM\0*"))
            .putInt(8)
            .putShort((short) fields.length);
    for (int[] field : fields) {
      file.putShort((short) field[0]).putShort((short) 4).putInt(1).putInt(field[1]);
    }
    return file.array();
  }

  private static byte[] zeros(int megabytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      for (int i = 0; i < megabytes; i++) {
        out.write(new byte[MEGABYTE]);
      }
    }
    return packed.toByteArray();
  }

  /** It is interlaced, and so would be held whole. */
  private static byte[] png(int side, byte[] packedText) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.write(text("\u0089PNG\r\n\u001A\n"));
    chunk(
        file,
        ByteBuffer.allocate(17)
            .put(text("IHDR"))
            .putInt(side)
            .putInt(side)
            .put(new byte[] {8, 2, 0, 0, 1}));
    if (packedText.length > 0) {
      chunk(
          file,
          ByteBuffer.allocate(10 + packedText.length).put(text("zTXtNote\0\0")).put(packedText));
    }
    chunk(file, ByteBuffer.allocate(4 + zeros(1).length).put(text("IDAT")).put(zeros(1)));
    chunk(file, ByteBuffer.wrap(text("IEND")));
    return file.toByteArray();
  }

  private static void chunk(OutputStream file, ByteBuffer typeAndData) throws IOException {
    CRC32 crc = new CRC32();
    crc.update(typeAndData.array());
    file.write(
        ByteBuffer.allocate(8 + typeAndData.capacity())
            .putInt(typeAndData.capacity() - 4)
            .put(typeAndData.array())
            .putInt((int) crc.getValue())
            .array());
  }
}
