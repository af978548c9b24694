package org.inkwright.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.inkwright.imaging.Compression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** PNG, JPEG and LZW in strips, against libpng, libjpeg and libtiff behind other programs. */
class StreamedCodecsTest {
  private static final Path PHOTO = Needs.sample("coffee.png");

  @TempDir Path folder;

  private Path magick(String options, String name) {
    List<Object> arguments = new ArrayList<>(List.of(PHOTO));
    arguments.addAll(List.of(options.split(" ")));
    arguments.add(folder.resolve(name));
    Run.program("convert-im6", arguments.toArray()).ok();
    return folder.resolve(name);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-interlace PNG",
        "-resize 5x3! -interlace PNG",
        "-depth 16 -define png:bit-depth=16 -blur 1",
        "-colors 13 -define png:bit-depth=4 -interlace PNG",
        "-colorspace gray -depth 2 -define png:bit-depth=2",
        "-alpha set -channel A -fx i/w +channel",
        "-quality 91",
        "-quality 92",
        "-quality 93",
        "-quality 94"
      })
  void everyKindOfPngIsReadAndWrittenExactly(String options) throws IOException {
    Path png = magick(options, "in.png");
    Path copy = Images.copy(png, folder.resolve("copy.png"), Compression.NONE);
    assertThat(Images.meanAndLargestDifference(png, copy, folder)[1]).isZero();
    // ImageMagick lets libpng check the checksum of the joined strips.
    assertThat(Run.program("identify-im6", "-regard-warnings", "-verbose", copy).err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-resize 400%",
        "-resize 300% -colors 4",
        "-write mpr:a +delete -size 2400x1200 tile:mpr:a"
      })
  void aPngIsLittleLargerThanLibvipsMakesIt(String options) throws IOException {
    Path tiff = magick(options + " -type truecolor -depth 8", "in.tif");
    Run.program("vips", "copy", tiff, folder.resolve("theirs.png")).ok();
    Path ours = Images.copy(tiff, folder.resolve("ours.png"), Compression.NONE);
    assertThat(Files.size(ours))
        .isLessThan((long) (1.15 * Files.size(folder.resolve("theirs.png"))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-sampling-factor 2x2 -resize 1001x703!",
        "-sampling-factor 2x1",
        "-sampling-factor 1x1",
        "-colorspace gray",
        "-colorspace cmyk",
        "-interlace JPEG"
      })
  void jpegsAreReadAsLibjpegReadsThemAndWrittenInJoinedStrips(String options) throws IOException {
    Path jpeg = magick(options, "in.jpg");
    Path tiff = Images.copy(jpeg, folder.resolve("copy.tif"), Compression.NONE);
    assertThat(Images.meanAndLargestDifference(jpeg, tiff, folder)[0]).isLessThan(0.1);
    Path again = Images.copy(tiff, folder.resolve("again.jpg"), Compression.NONE);
    assertThat(Images.meanAndLargestDifference(tiff, again, folder)[0]).isLessThan(1.5);
    assertThat(Run.program("identify-im6", "-regard-warnings", "-verbose", again).err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpg"})
  void anImageFarLargerThanTheHeapGoesInAndOut(String ending) throws IOException {
    Path large = folder.resolve("large." + ending);
    Path out = folder.resolve("out." + ending);
    Run.program("vips", "replicate", PHOTO, large, 10, 15).ok();
    Run.inkwright(Map.of("JAVA_OPTS", "-Xmx64m"), "", "convert", large, out, "--to", "display-p3")
        .ok();
    assertThat(Run.program("vips", "avg", out).number(""))
        .isCloseTo(Run.program("vips", "avg", PHOTO).number(""), within(5.0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpg"})
  void aFileThatIsCutOffLeavesNoResult(String ending) throws IOException {
    Path file = magick("-resize 200%", "in." + ending);
    byte[] bytes = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(bytes, bytes.length / 2));
    Run.inkwright("convert", file, folder.resolve("out.tif"), "--to", "gray")
        .failsWith(1, "in." + ending);
    assertThat(folder.resolve("out.tif")).doesNotExist();
  }

  /** Lengths on both sides of each change of code width, and of the table filling up. */
  @Test
  void libtiffReadsLzwOfEveryAwkwardLength() throws IOException {
    Random random = new Random(1);
    ByteArrayOutputStream pages = new ByteArrayOutputStream();
    for (int around : new int[] {4, 255, 770, 1810, 3940}) {
      for (int width = around - 3; width < around + around / 40 + 3; width++) {
        byte[] noise = new byte[width];
        random.nextBytes(noise);
        pages.writeBytes(("P5\n" + width + " 1\n255\n").getBytes(StandardCharsets.US_ASCII));
        pages.writeBytes(noise);
      }
    }
    Path original = Files.write(folder.resolve("in.pgm"), pages.toByteArray());
    Path lzw = Images.copy(original, folder.resolve("lzw.tif"), Compression.LZW);
    Path plain = folder.resolve("plain.tif");
    assertThat(Run.program("tiffcp", "-c", "none", lzw, plain).err()).isEmpty();
    for (Path tiff : List.of(lzw, plain)) {
      assertThat(Images.copy(tiff, folder.resolve("back.pgm"), Compression.NONE))
          .hasSameBinaryContentAs(original);
    }
  }
}
