package org.inkwright.tests;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;
import org.inkwright.ColorProfile;
import org.inkwright.ColorTransform;
import org.inkwright.SampleType;
import org.inkwright.imaging.ImageConverter;
import org.inkwright.imaging.ImageFile;

/**
 * Makes small PNGs and JPEGs with chosen chunks and segments, and reads back what we make of them.
 */
final class Crafted {
  static final int EXIF_DIRECTORY = 34665;
  static final int EXIF_COLOR_SPACE = 0xA001;

  private Crafted() {}

  static byte[] bytes(int... values) {
    byte[] bytes = new byte[values.length];
    for (int i = 0; i < values.length; i++) {
      bytes[i] = (byte) values[i];
    }
    return bytes;
  }

  static byte[] latin(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  static String text(Path file) throws IOException {
    return Files.readString(file, StandardCharsets.ISO_8859_1);
  }

  static byte[] join(byte[]... parts) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Stream.of(parts).forEach(out::writeBytes);
    return out.toByteArray();
  }

  static byte[] chunk(String type, byte[] data) {
    CRC32 crc = new CRC32();
    byte[] body = join(latin(type), data);
    crc.update(body);
    return ByteBuffer.allocate(body.length + 8)
        .putInt(data.length)
        .put(body)
        .putInt((int) crc.getValue())
        .array();
  }

  /** A PNG of one pixel. */
  static byte[] png(int depth, int colorType, byte[] pixel, byte[]... chunks) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      out.write(join(bytes(0), pixel));
    }
    return join(
        latin("\211PNG\r\n\032\n"),
        chunk("IHDR", bytes(0, 0, 0, 1, 0, 0, 0, 1, depth, colorType, 0, 0, 0)),
        join(chunks),
        chunk("IDAT", packed.toByteArray()),
        chunk("IEND", bytes()));
  }

  static byte[] segment(int application, String signature, byte[] data) {
    int length = 2 + signature.length() + data.length;
    return join(bytes(0xFF, 0xE0 + application, length >> 8, length), latin(signature), data);
  }

  static byte[] exif(TinyTiff fields) {
    return segment(1, "Exif\0\0", fields.toBytes());
  }

  /** A JFIF file of one colour, 16 pixels square, with more segments after its first. */
  static byte[] jpeg(int rgb, byte[]... segments) throws IOException {
    BufferedImage image = new BufferedImage(16, 16, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, 16, 16, IntStream.generate(() -> rgb).limit(16).toArray(), 0, 0);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageIO.write(image, "jpeg", out);
    byte[] plain = out.toByteArray();
    int afterJfif = 20;
    return join(
        Arrays.copyOf(plain, afterJfif),
        join(segments),
        Arrays.copyOfRange(plain, afterJfif, plain.length));
  }

  /** Converts to 8 bits as the command does, and collects the warnings. */
  static Path convert(Path in, ColorProfile to, String name, List<String> warnings)
      throws IOException {
    Path out = in.resolveSibling(name);
    ImageConverter.ofEachPage(page -> ColorTransform.from(page.profile(warnings::add)).to(to))
        .withSampleType(SampleType.UINT8)
        .withWarnings(warnings::add)
        .convert(ImageFile.open(in), out);
    return out;
  }

  /** A pixel's samples, as libvips reads them. */
  static double[] pixel(Path file, int x, int y) {
    return Stream.of(Run.program("vips", "getpoint", file, x, y).ok().strip().split("\\s+"))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
