package org.inkwright.imaging.internal.jpeg;

import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegment;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegmentUtil;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.inkwright.imaging.internal.Notes;

/** The marker segments ahead of a JPEG's pixels. */
final class Segments {
  /** The application segments that matter here: their marker, and the text that they open with. */
  enum Kind {
    JFIF(0xFFE0, "JFIF\0"),
    EXIF(0xFFE1, "Exif\0\0"),
    ICC(0xFFE2, "ICC_PROFILE\0"),
    XMP(0xFFE1, "http://ns.adobe.com/xap/1.0/\0"),
    PHOTOSHOP(0xFFED, "Photoshop 3.0\0"),
    ADOBE(0xFFEE, "Adobe"),
    COMMENT(0xFFFE, "");

    private final int marker;
    private final String label;

    Kind(int marker, String label) {
      this.marker = marker;
      this.label = label;
    }

    /** A whole segment of this kind. */
    byte[] wrap(byte[] body) throws IOException {
      int length = 2 + label.length() + body.length;
      if (length > 0xFFFF) {
        throw new IOException("its " + this + " notes are too long for a JPEG; write a .tif");
      }
      ByteBuffer segment = ByteBuffer.allocate(2 + length);
      segment.putShort((short) marker).putShort((short) length);
      return segment.put(label.getBytes(StandardCharsets.US_ASCII)).put(body).array();
    }
  }

  static final Map<Notes.Block, Kind> BLOCKS =
      Map.of(
          Notes.Block.EXIF,
          Kind.EXIF,
          Notes.Block.XMP,
          Kind.XMP,
          Notes.Block.PHOTOSHOP,
          Kind.PHOTOSHOP);

  private static final Set<Integer> FRAME_MARKERS = Set.of(0xFFC0, 0xFFC1, 0xFFC2);

  private record Segment(int marker, byte[] data) {}

  private final List<Segment> segments = new ArrayList<>();

  Segments(Path file) throws IOException {
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      for (JPEGSegment segment : JPEGSegmentUtil.readSegments(in, JPEGSegmentUtil.ALL_SEGMENTS)) {
        if (segment.segmentData() != null) {
          segments.add(new Segment(segment.marker(), segment.segmentData().readAllBytes()));
        }
      }
    }
  }

  /** Precision, height, width, the number of components, and three bytes for each. */
  ByteBuffer frame() throws IOException {
    for (Segment segment : segments) {
      if (FRAME_MARKERS.contains(segment.marker) && segment.data[0] == 8) {
        return ByteBuffer.wrap(segment.data);
      }
    }
    throw new IOException("it has no 8-bit baseline or progressive frame");
  }

  /** What follows the label in each segment of a kind. */
  Stream<byte[]> bodies(Kind kind) {
    return segments.stream()
        .filter(segment -> segment.marker == kind.marker)
        .map(Segment::data)
        .filter(data -> new String(data, StandardCharsets.ISO_8859_1).startsWith(kind.label))
        .map(data -> Arrays.copyOfRange(data, kind.label.length(), data.length));
  }
}
