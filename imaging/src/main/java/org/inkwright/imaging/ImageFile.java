package org.inkwright.imaging;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.inkwright.ColorProfile;
import org.inkwright.PixelFormat;
import org.inkwright.color.Channels;
import org.inkwright.imaging.internal.Decoding;
import org.inkwright.imaging.internal.ImageDecoder;
import org.inkwright.imaging.internal.ImageHeader;
import org.inkwright.imaging.internal.RowReader;
import org.inkwright.imaging.internal.jpeg.JpegDecoder;
import org.inkwright.imaging.internal.png.PngDecoder;
import org.inkwright.imaging.internal.tiff.TiffDecoder;
import org.inkwright.io.InvalidInputException;

/** A PNG, JPEG or TIFF file whose header has been read. Its kind is told by content. */
public final class ImageFile {
  private final Path path;
  private final ImageDecoder decoder;
  private final ImageHeader header;

  private ImageFile(Path path, ImageDecoder decoder, ImageHeader header) {
    this.path = path;
    this.decoder = decoder;
    this.header = header;
  }

  /** Whether a file begins like an image that {@link #open} knows. */
  public static boolean isImage(Path path) throws IOException {
    return decoderFor(path).isPresent();
  }

  /**
   * Reads an image's header. No file stays open.
   *
   * @throws InvalidInputException if it is damaged, or of a kind that cannot be read
   */
  public static ImageFile open(Path path) throws IOException {
    ImageDecoder decoder =
        decoderFor(path)
            .orElseThrow(
                () -> new InvalidInputException(path.toString(), "not a PNG, JPEG or TIFF image"));
    return new ImageFile(path, decoder, Decoding.attempt(path, "header", decoder::readHeader));
  }

  static boolean isTiff(Path path) throws IOException {
    return decoderFor(path).filter(TiffDecoder.class::isInstance).isPresent();
  }

  private static Optional<ImageDecoder> decoderFor(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw new InvalidInputException(path.toString(), "it is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(path)) {
      String magic = HexFormat.of().formatHex(in.readNBytes(4));
      return switch (magic) {
        case "89504e47" -> Optional.of(new PngDecoder(path));
        case "49492a00", "4d4d002a", "49492b00", "4d4d002b" -> Optional.of(new TiffDecoder(path));
        default ->
            magic.startsWith("ffd8ff") ? Optional.of(new JpegDecoder(path)) : Optional.empty();
      };
    }
  }

  /** Pixels in a row. */
  public int width() {
    return header.width();
  }

  /** Rows. */
  public int height() {
    return header.height();
  }

  /** Its pixels as they are decoded. A palette is expanded to RGB. */
  public PixelFormat format() {
    return header.format();
  }

  /** What in the file is not honoured, worded for a user. */
  public List<String> warnings() {
    return header.warnings().stream().map(warning -> path + ": " + warning).toList();
  }

  /**
   * What its samples mean: the embedded profile, or sRGB for untagged RGB and gray. Empty for
   * untagged inks, which could be any press's.
   *
   * @throws InvalidInputException if the embedded profile is damaged or does not fit the pixels
   */
  public Optional<ColorProfile> profile() {
    Channels channels = format().channels();
    byte[] icc = header.icc();
    if (channels.equals(Channels.LAB)) {
      return Optional.of(ColorProfile.lab());
    }
    if (icc.length == 0) {
      return channels.family().isInk()
          ? Optional.empty()
          : Optional.of(channels.equals(Channels.GRAY) ? ColorProfile.gray() : ColorProfile.srgb());
    }
    ColorProfile profile = ColorProfile.ofIcc(icc, path + " (embedded profile)");
    if (!channels.fits(profile.channels())) {
      throw new InvalidInputException(
          path.toString(),
          "its pixels are " + channels + ", but its embedded profile is for " + profile.channels());
    }
    return Optional.of(profile);
  }

  /** What it holds and how it is understood, in the form of {@link ColorProfile#details}. */
  public Map<String, Object> details() {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("kind", decoder.kind() + " image");
    facts.put("width", width());
    facts.put("height", height());
    facts.put("pixels", format().toString());
    facts.put("colorSpace", format().channels().toString());
    facts.put("channels", format().channels().count());
    facts.put("bits", format().sampleType().bits());
    ImageHeader.Resolution resolution = header.resolution();
    if (resolution != null) {
      facts.put("pixelsPerInch", List.of(resolution.across(), resolution.down()));
    }
    try {
      String origin = header.icc().length == 0 ? "none embedded; taken as " : "embedded: ";
      facts.put("profile", profile().map(p -> origin + p.description()).orElse("none embedded"));
    } catch (InvalidInputException e) {
      facts.put("profile", "unusable (" + e.getMessage() + ")");
    }
    return facts;
  }

  @Override
  public String toString() {
    return path.toString();
  }

  ImageHeader header() {
    return header;
  }

  RowReader openRows() {
    return Decoding.guard(path, Decoding.attempt(path, "pixel data", decoder::openRows));
  }
}
