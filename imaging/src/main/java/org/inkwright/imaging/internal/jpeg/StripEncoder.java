package org.inkwright.imaging.internal.jpeg;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import javax.imageio.IIOImage;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.inkwright.imaging.internal.ImageIo;
import org.inkwright.imaging.internal.RowShape;
import org.jspecify.annotations.Nullable;

/** Codes strips of rows as JPEG files of their own, all with the same tables. */
final class StripEncoder {
  private static final String TREE = "javax_imageio_jpeg_image_1.0";

  /**
   * From this quality up, chroma keeps every sample, since halving it would be the greater loss.
   */
  private static final int FULL_CHROMA = 90;

  private final RowShape shape;
  private final ImageWriter codec;
  private final ImageWriteParam parameters;

  /** What asks for chroma to be kept whole; null where the codec's own choice is right. */
  private final @Nullable IIOMetadata sampling;

  StripEncoder(RowShape shape, int quality) throws IOException {
    this.shape = shape;
    codec = ImageIo.jpegWriter();
    parameters = codec.getDefaultWriteParam();
    parameters.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    parameters.setCompressionQuality(quality / 100f);
    sampling = shape.samples() == 3 && quality >= FULL_CHROMA ? fullChroma() : null;
  }

  private IIOMetadata fullChroma() throws IOException {
    ImageTypeSpecifier rgb =
        ImageTypeSpecifier.createFromBufferedImageType(BufferedImage.TYPE_3BYTE_BGR);
    IIOMetadata metadata = codec.getDefaultImageMetadata(rgb, parameters);
    IIOMetadataNode tree = (IIOMetadataNode) metadata.getAsTree(TREE);
    IIOMetadataNode luma = (IIOMetadataNode) tree.getElementsByTagName("componentSpec").item(0);
    luma.setAttribute("HsamplingFactor", "1");
    luma.setAttribute("VsamplingFactor", "1");
    metadata.setFromTree(TREE, tree);
    return metadata;
  }

  /** Codes the rows up to a buffer's limit, which it may spoil. */
  byte[] encode(ByteBuffer rows) throws IOException {
    byte[] samples = rows.array();
    WritableRaster raster =
        Raster.createInterleavedRaster(
            new DataBufferByte(samples, rows.limit()),
            shape.width(),
            rows.limit() / shape.rowBytes(),
            shape.rowBytes(),
            shape.samples(),
            Arrays.copyOf(new int[] {0, 1, 2, 3}, shape.samples()),
            null);
    IIOImage image;
    if (shape.samples() == 4) {
      // Adobe stores inks inverted, and every reader expects that.
      for (int i = 0; i < rows.limit(); i++) {
        samples[i] = (byte) ~samples[i];
      }
      image = new IIOImage(raster, null, null);
    } else {
      image =
          new IIOImage(
              new BufferedImage(ImageIo.colorsOf(shape.samples()), raster, false, null),
              null,
              sampling);
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream(rows.limit() / 4);
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
      codec.setOutput(out);
      codec.write(null, image, parameters);
    }
    return file.toByteArray();
  }

  void dispose() {
    codec.dispose();
  }
}
