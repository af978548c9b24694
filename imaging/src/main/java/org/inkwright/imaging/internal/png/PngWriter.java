package org.inkwright.imaging.internal.png;

import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import org.inkwright.imaging.internal.ImageHeader;
import org.inkwright.imaging.internal.ImageIo;
import org.inkwright.imaging.internal.Notes;
import org.inkwright.imaging.internal.RasterSink;
import org.inkwright.imaging.internal.exif.DirectoryWriter;

/** Writes gray or RGB pixels, with or without alpha, as a PNG file. */
public final class PngWriter extends RasterSink {
  private final OutputStream out;

  /** Writes nothing until {@link #finish}. */
  public PngWriter(OutputStream out) {
    this.out = out;
  }

  @Override
  protected void write(ImageHeader header, WritableRaster samples) throws IOException {
    BufferedImage image = imageOf(samples);
    ImageWriter writer = ImageIo.writer("png");
    ImageWriteParam parameters = writer.getDefaultWriteParam();
    IIOMetadata metadata =
        writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), parameters);
    metadata.mergeTree(PngDecoder.METADATA, chunks(header));
    out.write(ImageIo.encode(writer, new IIOImage(image, null, metadata), parameters));
  }

  private static IIOMetadataNode chunks(ImageHeader header) throws IOException {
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
    DirectoryWriter.exifOf(header)
        .ifPresent(
            exif ->
                add(add(chunks, "UnknownChunks", Map.of()), "UnknownChunk", Map.of("type", "eXIf"))
                    .setUserObject(exif));
    Map<String, String> text = new TreeMap<>(header.notes().text());
    header
        .notes()
        .block(Notes.Block.XMP)
        .ifPresent(
            xmp ->
                text.put(
                    PngDecoder.XMP, new String(xmp, StandardCharsets.UTF_8).replace("\0", "")));
    IIOMetadataNode entries = add(chunks, "iTXt", Map.of());
    text.forEach(
        (keyword, value) ->
            add(
                entries,
                "iTXtEntry",
                Map.of(
                    "keyword",
                    keyword,
                    "text",
                    value,
                    "compressionFlag",
                    "FALSE",
                    "compressionMethod",
                    "0",
                    "languageTag",
                    "",
                    "translatedKeyword",
                    "")));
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
