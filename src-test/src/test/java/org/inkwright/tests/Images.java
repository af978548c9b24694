package org.inkwright.tests;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.inkwright.ColorTransform;
import org.inkwright.imaging.Compression;
import org.inkwright.imaging.ImageConverter;
import org.inkwright.imaging.ImageFile;

/** Ways to copy and compare image files. */
final class Images {
  private Images() {}

  /** Between the samples that libvips reads from two files. It leaves its work in a folder. */
  static double[] meanAndLargestDifference(Path one, Path other, Path folder) {
    Path signed = folder.resolve("signed.v");
    Path absolute = folder.resolve("absolute.v");
    Run.program("vips", "subtract", one, other, signed).ok();
    Run.program("vips", "abs", signed, absolute).ok();
    return Stream.of("avg", "max")
        .mapToDouble(what -> Double.parseDouble(Run.program("vips", what, absolute).ok()))
        .toArray();
  }

  /** With the same profile at both ends, what we write is what we read. */
  static Path copy(Path file, Path out, Compression compression) throws IOException {
    ImageConverter.ofEachPage(
            page ->
                ColorTransform.from(page.profile(warning -> {})).to(page.profile(warning -> {})))
        .withCompression(compression)
        .convert(ImageFile.open(file), out);
    return out;
  }
}
