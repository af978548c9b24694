package org.inkwright.imaging;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.concurrent.Executor;
import org.inkwright.ColorProfile;
import org.inkwright.ColorTransform;
import org.inkwright.PixelBuffer;
import org.inkwright.PixelConverter;
import org.inkwright.PixelFormat;
import org.inkwright.SampleType;
import org.inkwright.imaging.internal.ImageHeader;
import org.inkwright.imaging.internal.RowReader;
import org.inkwright.imaging.internal.RowWriter;
import org.inkwright.imaging.internal.jpeg.JpegWriter;
import org.inkwright.imaging.internal.png.PngWriter;
import org.inkwright.imaging.internal.tiff.StripCodec;
import org.inkwright.imaging.internal.tiff.TiffWriter;
import org.inkwright.io.AtomicFile;
import org.inkwright.io.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Converts image files through a transform, strip by strip. Immutable.
 *
 * <pre>{@code
 * ImageFile photo = ImageFile.open(Path.of("photo.png"));
 * ColorTransform transform = ColorTransform.from(photo.profile().orElseThrow()).to(press).build();
 * ImageConverter.of(transform).withCompression(Compression.LZW).convert(photo, Path.of("out.tif"));
 * }</pre>
 */
public final class ImageConverter {
  /** Enough to keep many threads busy, and little enough to stay in the last cache. */
  private static final int STRIP_PIXELS = 1 << 19;

  private final ColorTransform transform;
  private final @Nullable SampleType sampleType;
  private final Compression compression;
  private final Executor executor;

  private ImageConverter(
      ColorTransform transform,
      @Nullable SampleType sampleType,
      Compression compression,
      Executor executor) {
    this.transform = transform;
    this.sampleType = sampleType;
    this.compression = compression;
    this.executor = executor;
  }

  /** Keeps each image's depth, does not compress, and works on the calling thread. */
  public static ImageConverter of(ColorTransform transform) {
    return new ImageConverter(transform, null, Compression.NONE, Runnable::run);
  }

  /** The same, writing samples of a given type. */
  public ImageConverter withSampleType(SampleType type) {
    return new ImageConverter(transform, type, compression, executor);
  }

  /** The same, compressing TIFF output. */
  public ImageConverter withCompression(Compression method) {
    return new ImageConverter(transform, sampleType, method, executor);
  }

  /** The same, sharing the colour work with an executor. */
  public ImageConverter withExecutor(Executor helpers) {
    return new ImageConverter(transform, sampleType, compression, helpers);
  }

  /**
   * Writes a converted image, with the destination profile embedded. If anything fails, a file that
   * was at {@code output} is left as it was.
   *
   * @param output named .tif, .tiff, .png, .jpg or .jpeg; it may be the input
   * @return the converter that did the work, which says what ran
   * @throws InvalidInputException if the image is damaged, does not fit the transform, or cannot be
   *     stored in the output's format
   */
  public PixelConverter convert(ImageFile image, Path output) throws IOException {
    PixelFormat from = image.format();
    if (!from.channels().fits(transform.sourceChannels())) {
      throw new InvalidInputException(
          image.toString(),
          "its pixels are "
              + from.channels()
              + ", but the source profile is for "
              + transform.sourceChannels());
    }
    OutputFormat kind = OutputFormat.of(output);
    SampleType type = sampleType == null ? kind.nearest(from.sampleType()) : sampleType;
    PixelFormat colors = PixelFormat.of(transform.targetChannels(), type);
    PixelFormat to = from.hasAlpha() ? colors.withAlphaLast() : colors;
    kind.requireHolds(to, output);

    PixelConverter converter = transform.converter(from, to);
    byte[] icc = transform.targetProfile().flatMap(ColorProfile::iccBytes).orElse(new byte[0]);
    ImageHeader header = image.header().converted(to, icc);
    AtomicFile.write(
        output,
        file -> {
          try (RowReader reader = image.openRows();
              RowWriter writer = openWriter(kind, file, header)) {
            pump(image.header(), reader, converter, header, writer);
          }
        });
    return converter;
  }

  private RowWriter openWriter(OutputFormat kind, Path file, ImageHeader header)
      throws IOException {
    return switch (kind) {
      case PNG -> new PngWriter(file, header);
      case JPEG -> new JpegWriter(file, header);
      case TIFF ->
          new TiffWriter(
              file,
              header,
              transform.targetInkNames(),
              switch (compression) {
                case NONE -> StripCodec.NONE;
                case LZW -> StripCodec.LZW;
                case DEFLATE -> StripCodec.DEFLATE;
              });
    };
  }

  private void pump(
      ImageHeader in, RowReader reader, PixelConverter converter, ImageHeader out, RowWriter writer)
      throws IOException {
    int stripRows = Math.max(1, Math.min(in.height(), STRIP_PIXELS / in.width()));
    ByteBuffer source = in.allocateRows(stripRows);
    ByteBuffer target = out.allocateRows(stripRows);
    for (int y = 0; y < in.height(); y += stripRows) {
      int rows = Math.min(stripRows, in.height() - y);
      for (int row = 0; row < rows; row++) {
        reader.read(source, row * in.rowBytes());
      }
      converter.convert(
          PixelBuffer.of(source, in.width(), rows),
          PixelBuffer.of(target, in.width(), rows),
          executor);
      for (int row = 0; row < rows; row++) {
        writer.write(target, row * out.rowBytes());
      }
    }
    writer.finish();
  }
}
