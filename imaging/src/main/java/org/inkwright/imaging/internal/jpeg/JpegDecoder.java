package org.inkwright.imaging.internal.jpeg;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.inkwright.SampleType;
import org.inkwright.color.Channels;
import org.inkwright.imaging.internal.ImageHeader;
import org.inkwright.imaging.internal.Notes;
import org.inkwright.imaging.internal.Page;
import org.inkwright.imaging.internal.exif.Fields;
import org.inkwright.imaging.internal.jpeg.Segments.Kind;
import org.jspecify.annotations.Nullable;

/** Reads a JPEG file. */
public final class JpegDecoder {
  private JpegDecoder() {}

  /** Reads its header. */
  public static Page page(Path file) throws IOException {
    Segments segments;
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      segments = new Segments(in);
    }
    ImageHeader header = header(segments);
    return new Page(header, () -> new JpegPixels(file, segments, header).open());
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
    List<byte[]> pieces = segments.bodies(Kind.ICC);
    pieces.sort(Comparator.comparingInt(piece -> piece[0] & 0xFF));
    pieces.forEach(piece -> icc.write(piece, 2, piece.length - 2));
    Optional<Fields> exif = segments.body(Kind.EXIF).flatMap(Fields::ofExif);
    Map<String, String> text = exif.map(Fields::text).orElseGet(HashMap::new);
    segments
        .body(Kind.COMMENT)
        .ifPresent(
            comment ->
                text.put("Comment", new String(comment, StandardCharsets.UTF_8).replace("\0", "")));
    Map<Notes.Block, byte[]> blocks = new EnumMap<>(Notes.Block.class);
    Segments.BLOCKS.forEach(
        (block, kind) -> segments.body(kind).ifPresent(body -> blocks.put(block, body)));
    return new ImageHeader(
        frame.getChar(3),
        frame.getChar(1),
        channels,
        SampleType.UINT8,
        List.of(),
        icc.toByteArray(),
        segments
            .body(Kind.JFIF)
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
}
