package org.inkwright.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inkwright.tests.Crafted.EXIF_COLOR_SPACE;
import static org.inkwright.tests.Crafted.EXIF_DIRECTORY;
import static org.inkwright.tests.Crafted.bytes;
import static org.inkwright.tests.Crafted.chunk;
import static org.inkwright.tests.Crafted.exif;
import static org.inkwright.tests.Crafted.join;
import static org.inkwright.tests.Crafted.jpeg;
import static org.inkwright.tests.Crafted.latin;
import static org.inkwright.tests.Crafted.png;
import static org.inkwright.tests.Crafted.segment;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.inkwright.ColorProfile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Metadata goes from format to format, but for what described the source's colours. */
class ImageNotesTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Path file(byte[] content) throws IOException {
    return Files.write(folder.resolve("in"), content);
  }

  private static final String PHOTOSHOP = "Photoshop 3.0\0";
  private static final String XMP = "http://ns.adobe.com/xap/1.0/\0";
  private static final int LENS_MODEL = 0xA434;

  private Path convert(Path in, String name) throws IOException {
    return Crafted.convert(in, ColorProfile.displayP3(), name, warnings);
  }

  private static String identify(Path file, String format) {
    return Run.program("identify-im6", "-format", format, file).ok();
  }

  private static byte[] resource(int number, byte[] data) {
    return join(
        latin("8BIM"),
        ByteBuffer.allocate(8)
            .putShort((short) number)
            .putShort((short) 0)
            .putInt(data.length)
            .array(),
        data);
  }

  private static byte[] packet(String attributes) {
    return latin(
        "<x:xmpmeta xmlns:x='adobe:ns:meta/'><rdf:RDF><rdf:Description "
            + attributes
            + "/></rdf:RDF></x:xmpmeta>");
  }

  @Test
  void whatDescribedTheSourcesColoursIsGone() throws IOException {
    TinyTiff camera =
        new TinyTiff()
            .block(TIFF.TAG_ICC_PROFILE, ColorProfile.srgb().iccBytes().orElseThrow())
            .child(EXIF_DIRECTORY, new TinyTiff().shorts(EXIF_COLOR_SPACE, 1));
    Path in =
        file(
            jpeg(
                0,
                exif(camera),
                segment(1, XMP, packet("photoshop:ICCProfile='sRGB' xmp:Rating='4'"))));
    Path out =
        Crafted.convert(in, ColorProfile.read(Needs.sample("proof.icc")), "out.jpg", warnings);
    assertThat(Crafted.text(out))
        .doesNotContain("JFIF", "photoshop:ICCProfile")
        .contains("xmp:Rating='4'")
        .containsOnlyOnce("acsp");
    assertThat(identify(out, "%[exif:ColorSpace]")).isEqualTo("65535");
  }

  @Test
  void exifGoesIntoTiffAndOutAgain() throws IOException {
    Path in =
        file(
            jpeg(
                0,
                exif(
                    new TinyTiff()
                        .child(EXIF_DIRECTORY, new TinyTiff().text(LENS_MODEL, "50 mm prime")))));
    Path tiff = convert(in, "between.tif");
    assertThat(Run.program("tiffinfo", tiff).ok()).contains("LensModel: 50 mm prime");
    assertThat(identify(convert(convert(tiff, "between.png"), "out.jpg"), "%[exif:LensModel]"))
        .isEqualTo("50 mm prime");
  }

  @Test
  void iptcAndLatin1TextGoThroughEveryFormat() throws IOException {
    TinyTiff tiff =
        TinyTiff.row(1, 1, 8, 1, 0)
            .block(TIFF.TAG_IPTC, latin("\34\2\170\0\7Harbour"))
            .text(TIFF.TAG_COPYRIGHT, "© Café");
    Path jpeg = convert(convert(file(tiff.toBytes()), "between.png"), "out.jpg");
    assertThat(identify(jpeg, "%[IPTC:2:120]")).isEqualTo("Harbour");
    assertThat(Run.program("tiffinfo", convert(jpeg, "out.tif")).ok()).contains("© Café");
  }

  @Test
  void longPhotoshopResourcesAreJoinedAndSplitAndGiveTheResolution() throws IOException {
    byte[] dpi =
        ByteBuffer.allocate(16)
            .putInt(300 << 16)
            .putInt(0x10001)
            .putInt(300 << 16)
            .putInt(0x10001)
            .array();
    byte[] block = join(resource(4000, latin("p".repeat(90_000))), resource(1005, dpi));
    Path in =
        file(
            jpeg(
                0,
                segment(13, PHOTOSHOP, Arrays.copyOf(block, 60_000)),
                segment(13, PHOTOSHOP, Arrays.copyOfRange(block, 60_000, block.length))));
    Path out = convert(convert(in, "between.jpg"), "out.tif");
    assertThat(Crafted.text(out).contains(new String(block, StandardCharsets.ISO_8859_1))).isTrue();
    assertThat(Run.program("tiffinfo", out).ok()).contains("Resolution: 300, 300 pixels/inch");
  }

  @Test
  void xmpTooLongForOneSegmentIsExtended() throws IOException {
    String label = "xmp:Label='" + "x".repeat(150_000) + "'";
    Path jpeg =
        convert(
            file(TinyTiff.row(1, 1, 8, 1, 0).block(TIFF.TAG_XMP, packet(label)).toBytes()),
            "between.jpg");
    assertThat(Crafted.text(convert(jpeg, "out.tif")).contains(label)).isTrue();
  }

  @Test
  void imageMagicksRawExifGivesTheOrientation() throws IOException {
    byte[] fields =
        join(latin("Exif\0\0"), new TinyTiff().shorts(TIFF.TAG_ORIENTATION, 6).toBytes());
    String text =
        "Raw profile type exif\0\nexif\n"
            + fields.length
            + "\n"
            + HexFormat.of().formatHex(fields)
            + "\n";
    Path in = file(png(8, 0, bytes(0), chunk("tEXt", latin(text))));
    assertThat(identify(convert(in, "out.tif"), "%[orientation]")).isEqualTo("RightTop");
  }

  @Test
  void aPyramidsReducedLevelsAreNotDroppedSilently() throws IOException {
    Path pyramid = folder.resolve("pyramid.tif");
    Run.program("vips", "tiffsave", Needs.sample("coffee.png"), pyramid, "--tile", "--pyramid")
        .ok();
    convert(pyramid, "out.tif");
    assertThat(warnings).anyMatch(warning -> warning.contains("reduced levels"));
  }
}
