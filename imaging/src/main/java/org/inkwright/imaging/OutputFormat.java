package org.inkwright.imaging;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.inkwright.PixelFormat;
import org.inkwright.SampleType;
import org.inkwright.color.Channels;
import org.inkwright.io.InvalidInputException;

/** The kinds of file that can be written, and what each can hold. */
enum OutputFormat {
  TIFF(SampleType.FLOAT),
  PNG(SampleType.UINT16),
  JPEG(SampleType.UINT8);

  private final SampleType deepest;

  OutputFormat(SampleType deepest) {
    this.deepest = deepest;
  }

  static OutputFormat of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
      case ".tif", ".tiff" -> TIFF;
      case ".png" -> PNG;
      case ".jpg", ".jpeg" -> JPEG;
      default ->
          throw new InvalidInputException(
              file.toString(), "cannot tell what to write; end the name in .tif, .png or .jpg");
    };
  }

  /** The given type, or the deepest that this format has. */
  SampleType nearest(SampleType type) {
    return type.bits() <= deepest.bits() ? type : deepest;
  }

  void requireHolds(PixelFormat format, Path file) {
    Channels channels = format.channels();
    if (!channels.family().isInk()
        && !List.of(Channels.GRAY, Channels.RGB, Channels.LAB).contains(channels)) {
      throw new InvalidInputException(
          file.toString(), "no image format holds " + channels + " pixels; convert to Lab or RGB");
    }
    boolean screen = channels.equals(Channels.GRAY) || channels.equals(Channels.RGB);
    boolean holds =
        switch (this) {
          case TIFF -> true;
          case PNG -> screen;
          case JPEG -> (screen || channels.equals(Channels.CMYK)) && !format.hasAlpha();
        };
    if (!holds || format.sampleType().bits() > deepest.bits()) {
      throw new InvalidInputException(
          file.toString(), this + " cannot hold these pixels (" + format + "); write a .tif");
    }
  }
}
