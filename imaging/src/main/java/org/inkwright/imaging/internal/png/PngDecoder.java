package org.inkwright.imaging.internal.png;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import javax.imageio.metadata.IIOMetadataNode;
import org.inkwright.PixelFormat;
import org.inkwright.color.Channels;
import org.inkwright.imaging.internal.ImageDecoder;
import org.inkwright.imaging.internal.ImageHeader;
import org.inkwright.imaging.internal.ImageIo;
import org.inkwright.imaging.internal.RasterReader;
import org.inkwright.imaging.internal.RowReader;
import org.inkwright.imaging.internal.exif.Fields;
import org.jspecify.annotations.Nullable;

/** Reads a PNG file. */
public final class PngDecoder implements ImageDecoder {
  static final String METADATA = "javax_imageio_png_1.0";
  static final double METRES_PER_INCH = 0.0254;

  private static final int SRGB_GAMMA = 45455;

  private final Path file;

  /** Reads nothing yet. */
  public PngDecoder(Path file) {
    this.file = file;
  }

  @Override
  public String kind() {
    return "PNG";
  }

  @Override
  public ImageHeader readHeader() throws IOException {
    IIOMetadataNode chunks =
        ImageIo.read(
            "png", file, png -> (IIOMetadataNode) png.getImageMetadata(0).getAsTree(METADATA));
    IIOMetadataNode header = chunk(chunks, "IHDR").orElseThrow();
    String colorType = header.getAttribute("colorType");
    PixelFormat format =
        ImageHeader.format(
            colorType.startsWith("Gray") ? Channels.GRAY : Channels.RGB,
            number(header, "bitDepth"),
            colorType.endsWith("Alpha") || chunk(chunks, "tRNS").isPresent());
    byte[] icc = readProfile(chunks);
    boolean tagged = icc.length > 0 || chunk(chunks, "sRGB").isPresent();
    return new ImageHeader(
        number(header, "width"),
        number(header, "height"),
        format,
        icc,
        chunk(chunks, "pHYs")
            .filter(size -> size.getAttribute("unitSpecifier").equals("meter"))
            .map(PngDecoder::resolution)
            .orElse(null),
        chunk(chunks, "UnknownChunk", "eXIf")
            .map(exif -> Fields.orientationIn((byte[]) exif.getUserObject()))
            .orElse(1),
        tagged || isLikeSrgb(chunks)
            ? List.of()
            : List.of("its gAMA or cHRM chunk is not that of sRGB, and is ignored"));
  }

  @Override
  public RowReader openRows() throws IOException {
    BufferedImage image = ImageIo.read("png", file, png -> png.read(0));
    return new RasterReader(image, readHeader().format());
  }

  private static byte[] readProfile(IIOMetadataNode chunks) {
    Optional<IIOMetadataNode> chunk = chunk(chunks, "iCCP");
    if (chunk.isEmpty()) {
      return new byte[0];
    }
    byte[] packed = (byte[]) chunk.get().getUserObject();
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
      return in.readAllBytes();
    } catch (IOException damaged) {
      // It is then reported as a damaged profile, but only if no other is given in its place.
      return packed;
    }
  }

  private static boolean isLikeSrgb(IIOMetadataNode chunks) {
    return chunk(chunks, "gAMA").stream().allMatch(gamma -> isNear(gamma, "value", SRGB_GAMMA))
        && chunk(chunks, "cHRM").stream()
            .allMatch(
                xy ->
                    isNear(xy, "whitePointX", 31270)
                        && isNear(xy, "redX", 64000)
                        && isNear(xy, "greenX", 30000)
                        && isNear(xy, "blueY", 6000));
  }

  private static boolean isNear(IIOMetadataNode chunk, String attribute, int hundredThousandths) {
    return Math.abs(number(chunk, attribute) - hundredThousandths) <= 500;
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
    var nodes = chunks.getElementsByTagName(name);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> (IIOMetadataNode) nodes.item(i))
        .filter(node -> node.getAttribute("type").equals(type))
        .findFirst();
  }

  private static int number(IIOMetadataNode chunk, String attribute) {
    return Integer.parseInt(chunk.getAttribute(attribute));
  }
}
