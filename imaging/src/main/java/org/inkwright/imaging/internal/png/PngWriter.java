package org.inkwright.imaging.internal.png;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import org.inkwright.imaging.internal.ImageHeader;
import org.inkwright.imaging.internal.ImageIo;
import org.inkwright.imaging.internal.RasterWriter;
import org.inkwright.imaging.internal.exif.Fields;

/** Writes gray or RGB pixels, with or without alpha, as a PNG file. */
public final class PngWriter extends RasterWriter {
  private final Path file;
  private final ImageHeader header;

  /** Writes nothing until {@link #finish}. */
  public PngWriter(Path file, ImageHeader header) {
    super(header);
    this.file = file;
    this.header = header;
  }

  @Override
  public void finish() throws IOException {
    BufferedImage image = image();
    ImageWriter writer = ImageIo.writer("png");
    ImageWriteParam parameters = writer.getDefaultWriteParam();
    IIOMetadata metadata =
        writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), parameters);
    metadata.mergeTree(PngDecoder.METADATA, chunks());
    Files.write(file, ImageIo.encode(writer, new IIOImage(image, null, metadata), parameters));
  }

  private IIOMetadataNode chunks() throws IOException {
    IIOMetadataNode chunks = new IIOMetadataNode(PngDecoder.METADATA);
    byte[] icc = header.icc();
    if (icc.length > 0) {
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (OutputStream out = new DeflaterOutputStream(packed)) {
        out.write(icc);
      }
      add(chunks, "iCCP", Map.of("profileName", "ICC profile", "compressionMethod", "deflate"))
          .setUserObject(packed.toByteArray());
    }
    ImageHeader.Resolution resolution = header.resolution();
    if (resolution != null) {
      add(
          chunks,
          "pHYs",
          Map.of(
              "pixelsPerUnitXAxis", perMetre(resolution.across()),
              "pixelsPerUnitYAxis", perMetre(resolution.down()),
              "unitSpecifier", "meter"));
    }
    if (header.orientation() != 1) {
      add(add(chunks, "UnknownChunks", Map.of()), "UnknownChunk", Map.of("type", "eXIf"))
          .setUserObject(Fields.exifWith(header.orientation()));
    }
    return chunks;
  }

  private static String perMetre(double perInch) {
    return Integer.toString((int) Math.rint(perInch / PngDecoder.METRES_PER_INCH));
  }

  private static IIOMetadataNode add(
      IIOMetadataNode parent, String name, Map<String, String> attributes) {
    IIOMetadataNode node = new IIOMetadataNode(name);
    attributes.forEach(node::setAttribute);
    parent.appendChild(node);
    return node;
  }
}
