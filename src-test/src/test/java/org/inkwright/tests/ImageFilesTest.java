package org.inkwright.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.inkwright.ColorProfile;
import org.inkwright.ColorTransform;
import org.inkwright.imaging.Compression;
import org.inkwright.imaging.ImageConverter;
import org.inkwright.imaging.ImageFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Image files against libvips and libtiff. */
class ImageFilesTest {
  @TempDir Path folder;

  private double[] meanAndLargestDifference(Path one, Path other) {
    Path signed = folder.resolve("signed.v");
    Path absolute = folder.resolve("absolute.v");
    Run.program("vips", "subtract", one, other, signed).ok();
    Run.program("vips", "abs", signed, absolute).ok();
    return Stream.of("avg", "max")
        .mapToDouble(what -> Double.parseDouble(Run.program("vips", what, absolute).ok()))
        .toArray();
  }

  /** With the same profile at both ends, what we write is what we read. */
  private Path copy(Path file, String name, Compression compression) throws IOException {
    ImageFile image = ImageFile.open(file);
    ColorProfile profile = image.profile().orElse(ColorProfile.read(Needs.sample("proof.icc")));
    Path out = folder.resolve(name);
    ImageConverter.of(ColorTransform.from(profile).to(profile).build())
        .withCompression(compression)
        .convert(image, out);
    return out;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kodim03.png",
        "png_rgb_romm_16bit.png",
        "png_gray_with_gama.png",
        "pil123p.png",
        "Landscape_6.jpg",
        "Channel_digital_image_CMYK_color.jpg",
        "cmyk-sample.jpg",
        "flower-separated-contig-16.tif",
        "flower-separated-planar-08.tif",
        "BigTIFFLong8Tiles.tif",
        "floatingpoint-32bit.tif",
        "grayscale-alpha.tiff",
        "hopper.Lab.tif"
      })
  void samplesAreThoseThatLibvipsReads(String name) throws IOException {
    Path file = Needs.data("images/" + name);
    double[] difference = meanAndLargestDifference(file, copy(file, "copy.tif", Compression.LZW));
    // JPEG decoders may round and upsample differently, and our floats are clamped.
    assertThat(difference[0])
        .isLessThanOrEqualTo(name.endsWith(".jpg") ? 0.1 : name.startsWith("float") ? 1e-3 : 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-c lzw:2 -t -w 48 -l 32",
        "-c zip -p separate",
        "-c packbits -r 7",
        "-c lzw -r 400 -B"
      })
  void whatLibtiffWritesIsRead(String options) throws IOException {
    Path photo = Needs.sample("coffee.png");
    Path recoded = folder.resolve("recoded.tif");
    Object[] arguments =
        Stream.concat(
                Stream.of(options.split(" ")),
                Stream.of(copy(photo, "plain.tif", Compression.NONE), recoded))
            .toArray();
    Run.program("tiffcp", arguments).ok();
    assertThat(meanAndLargestDifference(photo, copy(recoded, "back.tif", Compression.DEFLATE))[1])
        .isZero();
  }

  @Test
  void aCmykJpegOpensTheRightWayRoundWithItsProfile() throws IOException {
    Path file = Needs.data("images/Channel_digital_image_CMYK_color.jpg");
    Path copy = copy(file, "copy.jpg", Compression.NONE);
    assertThat(meanAndLargestDifference(file, copy)[0]).isLessThan(2);
    assertThat(Run.program("vipsheader", "-a", copy).ok()).contains("557168 bytes");
  }

  @Test
  void orientationSurvives() throws IOException {
    for (String name : List.of("copy.tif", "copy.jpg")) {
      Path copy = copy(Needs.data("images/Landscape_6.jpg"), name, Compression.NONE);
      assertThat(Run.program("vipsheader", "-f", "orientation", copy).ok().strip()).isEqualTo("6");
    }
  }

  @Test
  void sevenInksAreNamedAndNoneIsAlpha() {
    Path out = folder.resolve("seven.tif");
    Run.inkwright(
            "convert",
            Needs.sample("coffee.png"),
            out,
            "--to",
            Needs.data("profiles/" + Profiles.SEVEN_INKS))
        .ok();
    Run info = Run.program("tiffinfo", "-D", out);
    assertThat(info.ok())
        .contains("Samples/Pixel: 7", "InkSet: 2", "Orange")
        .doesNotContain("Extra Samples");
  }
}
