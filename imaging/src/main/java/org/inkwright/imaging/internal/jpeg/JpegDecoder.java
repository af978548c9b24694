package org.inkwright.imaging.internal.jpeg;

import java.awt.image.Raster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.imageio.ImageReader;
import org.inkwright.SampleType;
import org.inkwright.color.Channels;
import org.inkwright.imaging.internal.ImageHeader;
import org.inkwright.imaging.internal.ImageIo;
import org.inkwright.imaging.internal.Notes;
import org.inkwright.imaging.internal.Page;
import org.inkwright.imaging.internal.RasterReader;
import org.inkwright.imaging.internal.RowReader;
import org.inkwright.imaging.internal.exif.Fields;
import org.inkwright.imaging.internal.jpeg.Segments.Kind;
import org.jspecify.annotations.Nullable;

/** Reads a JPEG file. */
public final class JpegDecoder {
  private JpegDecoder() {}

  /** Reads its header. */
  public static Page page(Path file) throws IOException {
    Segments segments = new Segments(file);
    ImageHeader header = header(segments);
    return new Page(header, () -> openRows(file, segments, header));
  }

  private static ImageHeader header(Segments segments) throws IOException {
    ByteBuffer frame = segments.frame();
    Channels channels =
        switch (frame.get(5)) {
          case 1 -> Channels.GRAY;
          case 3 -> Channels.RGB;
          case 4 -> Channels.CMYK;
          default -> throw new IOException("it has " + frame.get(5) + " components, not 1, 3 or 4");
        };
    // Each piece of a profile begins with its number, and how many there are.
    ByteArrayOutputStream icc = new ByteArrayOutputStream();
    segments
        .bodies(Kind.ICC)
        .sorted(Comparator.comparingInt(piece -> piece[0] & 0xFF))
        .forEachOrdered(piece -> icc.write(piece, 2, piece.length - 2));
    Optional<Fields> exif = segments.bodies(Kind.EXIF).findFirst().flatMap(Fields::ofExif);
    Map<String, String> text = exif.map(Fields::text).orElseGet(HashMap::new);
    segments
        .bodies(Kind.COMMENT)
        .findFirst()
        .ifPresent(
            comment ->
                text.put("Comment", new String(comment, StandardCharsets.UTF_8).replace("\0", "")));
    Map<Notes.Block, byte[]> blocks = new EnumMap<>(Notes.Block.class);
    Segments.BLOCKS.forEach(
        (block, kind) ->
            segments.bodies(kind).findFirst().ifPresent(body -> blocks.put(block, body)));
    return new ImageHeader(
        frame.getChar(3),
        frame.getChar(1),
        channels,
        SampleType.UINT8,
        List.of(),
        icc.toByteArray(),
        segments
            .bodies(Kind.JFIF)
            .findFirst()
            .map(JpegDecoder::resolution)
            .or(() -> exif.map(Fields::resolution))
            .orElse(null),
        exif.map(Fields::orientation).orElse(1),
        new Notes(text, blocks));
  }

  private static ImageHeader.@Nullable Resolution resolution(byte[] jfif) {
    ByteBuffer data = ByteBuffer.wrap(jfif);
    int unit = data.get(2);
    return unit == 0
        ? null
        : ImageHeader.Resolution.of(data.getChar(3), data.getChar(5), unit == 2 ? 2.54 : 1);
  }

  private static RowReader openRows(Path file, Segments segments, ImageHeader header)
      throws IOException {
    header.shape().requireRoomFor((long) header.width() * header.height());
    int rowBytes = header.shape().rowBytes();
    int samples = header.format().samples();
    Optional<Byte> adobeTransform = segments.bodies(Kind.ADOBE).findFirst().map(body -> body[6]);
    boolean ycc =
        samples > 1
            && adobeTransform
                .map(transform -> transform != 0)
                .orElse(samples == 3 && segments.frame().get(6) != 'R');
    // Adobe stores inks inverted. In YCCK, C, M and Y are inverted once more to make the RGB.
    int firstInverted = samples == 4 && adobeTransform.isPresent() ? (ycc ? 3 : 0) : samples;
    Raster raster = ImageIo.read("jpeg", file, JpegDecoder::decode);
    RowReader raw = new RasterReader(raster, header);
    return (rows, at) -> {
      raw.read(rows, at);
      byte[] bytes = rows.array();
      for (int pixel = at; pixel < at + rowBytes; pixel += samples) {
        if (ycc) {
          toRgb(bytes, pixel);
        }
        for (int c = firstInverted; c < samples; c++) {
          bytes[pixel + c] = (byte) ~bytes[pixel + c];
        }
      }
    };
  }

  /** The codec fills in missing or corrupt data with grey, and only warns. */
  private static Raster decode(ImageReader reader) throws IOException {
    List<String> faults = new ArrayList<>();
    reader.addIIOReadWarningListener(
        (source, warning) -> {
          if (warning.matches("(?i).*(truncated|premature|bad huffman|instead of RST).*")) {
            faults.add(warning);
          }
        });
    Raster raster = reader.readRaster(0, null);
    if (!faults.isEmpty()) {
      throw new IOException(faults.get(0));
    }
    return raster;
  }

  /** ITU-T T.871, in place. */
  private static void toRgb(byte[] bytes, int at) {
    int y = bytes[at] & 0xFF;
    int cb = (bytes[at + 1] & 0xFF) - 128;
    int cr = (bytes[at + 2] & 0xFF) - 128;
    bytes[at] = level(y + 1.402f * cr);
    bytes[at + 1] = level(y - 0.344136f * cb - 0.714136f * cr);
    bytes[at + 2] = level(y + 1.772f * cb);
  }

  private static byte level(float value) {
    return (byte) Math.max(0, Math.min(255, (int) (value + 0.5f)));
  }
}
