package org.inkwright.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.inkwright.tests.Crafted.bytes;
import static org.inkwright.tests.Crafted.chunk;
import static org.inkwright.tests.Crafted.latin;
import static org.inkwright.tests.Crafted.pixel;
import static org.inkwright.tests.Crafted.png;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inkwright.ColorProfile;
import org.inkwright.imaging.Compression;
import org.inkwright.imaging.ImageFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every kind of file that the manual lists opens, and gives what libtiff and libpng give. */
class OrdinaryFilesTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Path file(byte[] content) throws IOException {
    return Files.write(folder.resolve("in"), content);
  }

  private Path inSrgb(Path in) throws IOException {
    return Crafted.convert(in, ColorProfile.srgb(), "out.tif", warnings);
  }

  private Path magick(String options) {
    Path made = folder.resolve("made.tif");
    Run.program(
            "convert-im6",
            Stream.of(
                    List.of(Needs.sample("coffee.png")), List.of(options.split(" ")), List.of(made))
                .flatMap(List::stream)
                .toArray())
        .ok();
    return made;
  }

  private Path tiffcp(Path in, String options) {
    Path out = folder.resolve("packed.tif");
    Run.program(
            "tiffcp", Stream.concat(Stream.of(options.split(" ")), Stream.of(in, out)).toArray())
        .ok();
    return out;
  }

  private double[] differenceFromLibtiff(Path tiff) throws IOException {
    return Images.meanAndLargestDifference(
        tiff, Images.copy(tiff, folder.resolve("copy.tif"), Compression.NONE), folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-c g4",
        "-c g4 -f lsb2msb",
        "-c g4 -t",
        "-c g3:1d",
        "-c g3:2d",
        "-c g3:2d:fill -r 7",
        "-c lzw -f lsb2msb"
      })
  void faxesAreReadAsLibtiffReadsThem(String options) throws IOException {
    Path page = magick("-monochrome -bordercolor white -border 1400x3 -depth 1");
    assertThat(differenceFromLibtiff(tiffcp(page, options))[1]).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-c g4 -r 4000", "-c zip -r 4000"})
  void aBlankPageIsNoBomb(String options) throws IOException {
    Path page = magick("+delete -size 2480x3508 xc:white -monochrome -depth 1");
    assertThat(differenceFromLibtiff(tiffcp(page, options))[1]).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"-c jpeg -r 32", "-c jpeg -t", "-c jpeg:r -r 32", "-c jpeg:r -p separate -r 32"})
  void jpegStripsAreReadAsLibtiffReadsThem(String options) throws IOException {
    assertThat(differenceFromLibtiff(tiffcp(magick("-depth 8"), options))[0]).isLessThan(0.2);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 6, 10, 12, 14})
  void samplesOfAnyDepthSpanTheWholeRange(int bits) throws IOException {
    // The first pixel is 0101…, which is a third; the second is all ones.
    int row = 0x5555_5555 << Integer.SIZE - bits | -1 >>> bits;
    Path out =
        inSrgb(file(TinyTiff.row(1, 1, bits, 2, row >> 24, row >> 16, row >> 8, row).toBytes()));
    assertThat(pixel(out, 0, 0)).containsExactly(85, 85, 85);
    assertThat(pixel(out, 1, 0)).containsExactly(255, 255, 255);
  }

  @Test
  void inksOfOneBitAreSolidOrAbsent() throws IOException {
    Path in = file(TinyTiff.row(5, 4, 1, 2, 0b0000_1010).toBytes());
    assertThat(pixel(Images.copy(in, folder.resolve("out.tif"), Compression.NONE), 1, 0))
        .containsExactly(255, 0, 255, 0);
  }

  @Test
  void aPaletteMayHaveAlphaBesideIt() throws IOException {
    int[] map = new int[3 * 256];
    map[1] = 0xFFFF;
    TinyTiff tiff =
        TinyTiff.row(3, 2, 8, 1, 1, 128)
            .shorts(TIFF.TAG_COLOR_MAP, map)
            .shorts(TIFF.TAG_EXTRA_SAMPLES, 2);
    assertThat(pixel(inSrgb(file(tiff.toBytes())), 0, 0)).containsExactly(255, 0, 0, 128);
  }

  @Test
  void surplusDepthsAndAMissingNextPageDoNotLoseTheFirst() throws IOException {
    TinyTiff tiff =
        TinyTiff.row(2, 3, 8, 1, 1, 2, 3)
            .shorts(TIFF.TAG_BITS_PER_SAMPLE, 8, 8, 8, 0)
            .nextPageAt(99_999);
    assertThat(pixel(inSrgb(file(tiff.toBytes())), 0, 0)).containsExactly(1, 2, 3);
    assertThat(warnings).singleElement().asString().contains("page");
  }

  /** The codes are clear, 128 and end, nine bits each from the low end. */
  @Test
  void lzwFromBeforeTiff5IsRead() throws IOException {
    int codes = 256 | 128 << 9 | 257 << 18;
    TinyTiff tiff =
        TinyTiff.row(1, 1, 8, 1, codes, codes >> 8, codes >> 16, codes >> 24)
            .shorts(TIFF.TAG_COMPRESSION, 5);
    assertThat(pixel(inSrgb(file(tiff.toBytes())), 0, 0)).containsExactly(128, 128, 128);
  }

  /**
   * T.4's codes for rows of 8 white pixels, of only 2, and of 8 black, each after an end of line.
   */
  @Test
  void aShortFaxLineLeavesLaterRowsInPlace() throws IOException {
    String bits =
        String.join("000000000001", "", "10011", "0111", "00110101" + "000101", "0000000");
    int[] strip =
        IntStream.range(0, bits.length() / 8)
            .map(i -> Integer.parseInt(bits, 8 * i, 8 * i + 8, 2))
            .toArray();
    TinyTiff tiff =
        TinyTiff.row(0, 1, 1, 8, strip)
            .shorts(TIFF.TAG_IMAGE_HEIGHT, 3)
            .shorts(TIFF.TAG_COMPRESSION, 3);
    Path out = inSrgb(file(tiff.toBytes()));
    assertThat(IntStream.range(0, 3).mapToDouble(y -> pixel(out, 7, y)[0]))
        .containsExactly(255.0, 255.0, 0.0);
    assertThat(warnings).singleElement().asString().contains("row");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 8})
  void aKeyedGrayIsTransparentAtAnyDepth(int depth) throws IOException {
    byte[] keyed = png(depth, 0, bytes(1 << 8 - depth), chunk("tRNS", bytes(0, 1)));
    assertThat(pixel(inSrgb(file(keyed)), 0, 0)).hasSize(4).endsWith(0.0);
  }

  @Test
  void aDamagedPaletteIsRefused() {
    byte[] palette = chunk("PLTE", bytes(255, 0, 0));
    palette[palette.length - 1] ^= 1;
    assertThatThrownBy(() -> inSrgb(file(png(8, 3, bytes(0), palette))))
        .hasMessageContainingAll("PLTE", "checksum");
  }

  @Test
  void aNamedPipeIsReadFromItsFirstByte() throws IOException {
    Path in = file(latin("P6 1 1 255\n\1\2\3"));
    Path out = folder.resolve("out.tif");
    Run.program(
            "bash",
            "-c",
            "\"$0\" convert <(cat \"$1\") \"$2\" --to srgb",
            Needs.ROOT.resolve("cli/target/inkwright/bin/inkwright"),
            in,
            out)
        .ok();
    assertThat(pixel(out, 0, 0)).containsExactly(1, 2, 3);
  }

  @Test
  void chromaIsWholeFromQuality90() throws IOException {
    Path in = file(latin("P6 1 2 255\n\377\0\0\0\0\377"));
    Path out = folder.resolve("out.jpg");
    Run.inkwright("convert", in, out, "--to", "srgb", "--quality", 90).ok();
    assertThat(pixel(out, 0, 0)).containsExactly(new double[] {255, 0, 0}, within(12.0));
    Run.inkwright("convert", in, out, "--to", "srgb", "--quality", 60).ok();
    assertThat(Run.program("identify-im6", "-format", "%Q %[jpeg:sampling-factor]", out).ok())
        .isEqualTo("60 2x2,1x1,1x1");
    Run.inkwright("convert", in, out, "--to", "srgb", "--quality", 0).failsWith(2, "--quality");
  }

  @Test
  void flatteningLaysAnImageOnPaper() throws IOException {
    Path out = folder.resolve("out.tif");
    Run.inkwright(
            "convert", file(png(8, 6, bytes(255, 0, 0, 51))), out, "--to", "srgb", "--flatten")
        .ok();
    assertThat(pixel(out, 0, 0)).containsExactly(255, 204, 204);
    Run.inkwright(
            "convert",
            file(png(8, 6, bytes(9, 9, 9, 0))),
            out,
            "--to",
            Needs.sample("proof.icc"),
            "--flatten")
        .ok();
    assertThat(pixel(out, 0, 0)).containsExactly(0, 0, 0, 0);
  }

  @Test
  void aLinksResultIsTaggedWithItsDestination() throws IOException {
    Path press = Needs.sample("proof.icc");
    Path link = folder.resolve("link.icc");
    Path in = file(png(8, 2, bytes(9, 99, 199)));
    Path out = folder.resolve("out.tif");
    Run.inkwright("link", "--from", "srgb", "--to", press, "-o", link).ok();
    Run.inkwright("convert", in, out, "--link", link, "--to", press).ok();
    assertThat(ImageFile.open(out).embeddedProfile().orElseThrow().iccBytes().orElseThrow())
        .isEqualTo(Files.readAllBytes(press));
    Run.inkwright("convert", in, out, "--link", link, "--to", "srgb").failsWith(1, "CMYK");
  }
}
