package org.inkwright.imaging.internal.png;

import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.metadata.IIOMetadataNode;
import org.inkwright.ColorProfile;
import org.inkwright.color.Channels;
import org.inkwright.imaging.internal.Extra;
import org.inkwright.imaging.internal.ImageHeader;
import org.inkwright.imaging.internal.ImageIo;
import org.inkwright.imaging.internal.Notes;
import org.inkwright.imaging.internal.Page;
import org.inkwright.imaging.internal.RasterReader;
import org.inkwright.imaging.internal.RowReader;
import org.inkwright.imaging.internal.exif.Fields;
import org.inkwright.internal.check.Zlib;
import org.jspecify.annotations.Nullable;

/** Reads a PNG file. */
public final class PngDecoder {
  static final String XMP = "XML:com.adobe.xmp";
  static final String METADATA = "javax_imageio_png_1.0";
  static final double METRES_PER_INCH = 0.0254;

  /** Deflate cannot pack more bytes than this into one. */
  private static final int BEST_RATIO = 1032;

  private static final int SRGB_GAMMA = 45455;

  private static final double[] SRGB_XY = {0.3127, 0.329, 0.64, 0.33, 0.3, 0.6, 0.15, 0.06};

  private PngDecoder() {}

  /** Reads its header. */
  public static Page page(Path file) throws IOException {
    PngChunks.check(file);
    ImageHeader header = header(file);
    return new Page(header, () -> openRows(file, header));
  }

  private static RowReader openRows(Path file, ImageHeader header) throws IOException {
    long pixels = (long) header.width() * header.height();
    header.shape().requireRoomFor(pixels);
    if (pixels / Byte.SIZE > BEST_RATIO * Files.size(file)) {
      throw new EOFException();
    }
    return new RasterReader(ImageIo.<BufferedImage>read("png", file, png -> png.read(0)), header);
  }

  private static ImageHeader header(Path file) throws IOException {
    IIOMetadataNode chunks =
        ImageIo.read(
            "png", file, png -> (IIOMetadataNode) png.getImageMetadata(0).getAsTree(METADATA));
    IIOMetadataNode header = chunk(chunks, "IHDR").orElseThrow();
    String colorType = header.getAttribute("colorType");
    Channels channels = colorType.startsWith("Gray") ? Channels.GRAY : Channels.RGB;
    Optional<byte[]> exif =
        chunk(chunks, "UnknownChunk", "eXIf").map(chunk -> (byte[]) chunk.getUserObject());
    return new ImageHeader(
        number(header, "width"),
        number(header, "height"),
        channels,
        ImageHeader.typeOf(number(header, "bitDepth")),
        colorType.endsWith("Alpha") || chunk(chunks, "tRNS").isPresent()
            ? List.of(Extra.ALPHA)
            : List.of(),
        chunk(chunks, "iCCP")
            .map(PngDecoder::inflate)
            .or(() -> describedSpace(chunks, channels).flatMap(ColorProfile::iccBytes))
            .orElse(new byte[0]),
        chunk(chunks, "pHYs")
            .filter(size -> size.getAttribute("unitSpecifier").equals("meter"))
            .map(PngDecoder::resolution)
            .orElse(null),
        exif.flatMap(Fields::ofExif).map(Fields::orientation).orElse(1),
        notes(chunks, exif));
  }

  private static Notes notes(IIOMetadataNode chunks, Optional<byte[]> exif) {
    Map<String, String> text =
        exif.flatMap(Fields::ofExif).map(Fields::text).orElseGet(HashMap::new);
    Stream.of("tEXtEntry", "zTXtEntry", "iTXtEntry")
        .flatMap(name -> all(chunks, name))
        .forEach(
            entry ->
                text.put(
                    entry.getAttribute("keyword"),
                    entry.getAttribute(entry.hasAttribute("text") ? "text" : "value")));
    // ImageMagick keeps a whole colour profile as text, which would be wrong for the result.
    text.keySet()
        .removeIf(keyword -> keyword.matches("Raw profile type ic[cm]") || keyword.length() > 79);
    byte[] xmp = Objects.requireNonNullElse(text.remove(XMP), "").getBytes(StandardCharsets.UTF_8);
    return new Notes(
        text, Map.of(Notes.Block.XMP, xmp, Notes.Block.EXIF, exif.orElse(new byte[0])));
  }

  private static byte[] inflate(IIOMetadataNode profile) {
    byte[] packed = (byte[]) profile.getUserObject();
    try {
      return Zlib.unpack(packed, IllegalArgumentException::new);
    } catch (IOException damaged) {
      // It is then reported as a damaged profile, but only if no other is given in its place.
      return packed;
    }
  }

  /**
   * What gAMA and cHRM describe, unless that is sRGB: a gamma of 2.2 is how they spell its curve.
   */
  private static Optional<ColorProfile> describedSpace(IIOMetadataNode chunks, Channels channels) {
    int gamma =
        chunk(chunks, "gAMA")
            .map(chunk -> number(chunk, "value"))
            .filter(value -> value > 0)
            .orElse(SRGB_GAMMA);
    double[] xy =
        chunk(chunks, "cHRM")
            .filter(chunk -> channels.equals(Channels.RGB))
            .map(
                chunk ->
                    Stream.of("whitePoint", "red", "green", "blue")
                        .flatMapToDouble(
                            name ->
                                DoubleStream.of(
                                    number(chunk, name + "X") / 1e5,
                                    number(chunk, name + "Y") / 1e5))
                        .toArray())
            .orElse(SRGB_XY);
    boolean srgb =
        Math.abs(gamma - SRGB_GAMMA) <= 500
            && IntStream.range(0, xy.length).allMatch(i -> Math.abs(xy[i] - SRGB_XY[i]) <= 0.005);
    if (srgb || chunk(chunks, "sRGB").isPresent()) {
      return Optional.empty();
    }
    return Optional.of(
        channels.equals(Channels.GRAY)
            ? ColorProfile.gray(1e5 / gamma)
            : ColorProfile.rgb(1e5 / gamma, xy));
  }

  private static ImageHeader.@Nullable Resolution resolution(IIOMetadataNode size) {
    return ImageHeader.Resolution.of(
        number(size, "pixelsPerUnitXAxis"), number(size, "pixelsPerUnitYAxis"), METRES_PER_INCH);
  }

  private static Optional<IIOMetadataNode> chunk(IIOMetadataNode chunks, String name) {
    return chunk(chunks, name, "");
  }

  /** Chunks that the JDK does not know share one name, and differ in their type. */
  private static Optional<IIOMetadataNode> chunk(IIOMetadataNode chunks, String name, String type) {
    return all(chunks, name).filter(node -> node.getAttribute("type").equals(type)).findFirst();
  }

  private static Stream<IIOMetadataNode> all(IIOMetadataNode chunks, String name) {
    var nodes = chunks.getElementsByTagName(name);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (IIOMetadataNode) nodes.item(i));
  }

  private static int number(IIOMetadataNode chunk, String attribute) {
    return Integer.parseInt(chunk.getAttribute(attribute));
  }
}
