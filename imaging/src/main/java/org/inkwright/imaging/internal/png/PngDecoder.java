package org.inkwright.imaging.internal.png;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.inkwright.ColorProfile;
import org.inkwright.color.Channels;
import org.inkwright.imaging.internal.Extra;
import org.inkwright.imaging.internal.ImageHeader;
import org.inkwright.imaging.internal.Notes;
import org.inkwright.imaging.internal.Page;
import org.inkwright.imaging.internal.exif.Fields;
import org.jspecify.annotations.Nullable;

/** Reads a PNG file. */
public final class PngDecoder {
  static final double METRES_PER_INCH = 0.0254;

  private static final int SRGB_GAMMA = 45455;
  private static final double[] SRGB_XY = {0.3127, 0.329, 0.64, 0.33, 0.3, 0.6, 0.15, 0.06};

  private PngDecoder() {}

  /** Reads its header. */
  public static Page page(Path file) throws IOException {
    PngChunks chunks = new PngChunks(file);
    PngLayout layout = PngLayout.of(chunks);
    ImageHeader header = header(chunks, layout);
    long start = chunks.pixelsStart();
    return new Page(header, () -> new PngRowReader(file, start, layout, header.shape()));
  }

  private static ImageHeader header(PngChunks chunks, PngLayout layout) {
    Optional<byte[]> exif = Optional.ofNullable(chunks.first("eXIf"));
    return new ImageHeader(
        layout.width(),
        layout.height(),
        layout.channels(),
        ImageHeader.typeOf(layout.bits()),
        layout.hasAlpha() ? List.of(Extra.ALPHA) : List.of(),
        profile(chunks, layout.channels()),
        resolution(chunks.first("pHYs")),
        exif.flatMap(Fields::ofExif).map(Fields::orientation).orElse(1),
        notes(chunks, exif));
  }

  private static Notes notes(PngChunks chunks, Optional<byte[]> exif) {
    Map<String, String> text =
        exif.flatMap(Fields::ofExif).map(Fields::text).orElseGet(HashMap::new);
    PngText.read(chunks, text);
    // ImageMagick keeps a whole colour profile as text, which would be wrong for the result.
    text.keySet().removeAll(Set.of("Raw profile type icc", "Raw profile type icm"));
    byte[] xmp =
        Objects.requireNonNullElse(text.remove(PngText.XMP), "").getBytes(StandardCharsets.UTF_8);
    return new Notes(
        text, Map.of(Notes.Block.XMP, xmp, Notes.Block.EXIF, exif.orElse(new byte[0])));
  }

  private static byte[] profile(PngChunks chunks, Channels channels) {
    byte[] chunk = chunks.first("iCCP");
    if (chunk == null) {
      return describedSpace(chunks, channels).flatMap(ColorProfile::iccBytes).orElse(new byte[0]);
    }
    try {
      return chunks.unpack(chunk, PngChunks.afterString(chunk, 0) + 1);
    } catch (IOException damaged) {
      // It is then reported as a damaged profile, but only if no other is given in its place.
      return chunk;
    }
  }

  /**
   * What gAMA and cHRM describe, unless that is sRGB: a gamma of 2.2 is how they spell its curve.
   */
  private static Optional<ColorProfile> describedSpace(PngChunks chunks, Channels channels) {
    byte[] stated = chunks.first("gAMA");
    int gamma = stated == null || stated.length != 4 ? 0 : ByteBuffer.wrap(stated).getInt();
    gamma = gamma > 0 ? gamma : SRGB_GAMMA;
    boolean srgb = Math.abs(gamma - SRGB_GAMMA) <= 500;
    double[] xy = SRGB_XY.clone();
    byte[] primaries = channels.equals(Channels.RGB) ? chunks.first("cHRM") : null;
    for (int i = 0; primaries != null && primaries.length == 32 && i < xy.length; i++) {
      xy[i] = ByteBuffer.wrap(primaries).getInt(4 * i) / 1e5;
      srgb &= Math.abs(xy[i] - SRGB_XY[i]) <= 0.005;
    }
    if (srgb || chunks.first("sRGB") != null) {
      return Optional.empty();
    }
    return Optional.of(
        channels.equals(Channels.GRAY)
            ? ColorProfile.gray(1e5 / gamma)
            : ColorProfile.rgb(1e5 / gamma, xy));
  }

  /** From pHYs: pixels across and down in a unit, and then 1 if that unit is the metre. */
  private static ImageHeader.@Nullable Resolution resolution(byte @Nullable [] size) {
    if (size == null || size.length != 9 || size[8] != 1) {
      return null;
    }
    ByteBuffer pixels = ByteBuffer.wrap(size);
    return ImageHeader.Resolution.of(pixels.getInt(), pixels.getInt(), METRES_PER_INCH);
  }
}
