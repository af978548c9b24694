package org.inkwright.imaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import org.inkwright.ColorProfile;
import org.inkwright.ColorTransform;
import org.inkwright.SampleType;
import org.inkwright.io.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files against the JDK's own codecs. */
class ImageConverterTest {
  private static final Path PHOTO =
      Path.of(System.getProperty("inkwright.root"), "samples/coffee.png");
  private static final ImageConverter COPY =
      ImageConverter.of(ColorTransform.from(ColorProfile.srgb()).to(ColorProfile.srgb()).build());

  @TempDir Path folder;

  private static int[] samples(Path file) throws IOException {
    Raster raster = ImageIO.read(file.toFile()).getRaster();
    return raster.getPixels(0, 0, raster.getWidth(), raster.getHeight(), (int[]) null);
  }

  static Stream<Arguments> depthsAndCompressions() {
    return Stream.of(SampleType.values())
        .flatMap(type -> Stream.of(Compression.values()).map(method -> Arguments.of(type, method)));
  }

  @ParameterizedTest
  @MethodSource("depthsAndCompressions")
  void aPhotographSurvivesEveryTiff(SampleType type, Compression compression) throws IOException {
    Path tiff = folder.resolve("a.tif");
    Path png = folder.resolve("b.png");
    COPY.withSampleType(type).withCompression(compression).convert(ImageFile.open(PHOTO), tiff);
    assertThat(ImageFile.open(tiff).format().sampleType()).isEqualTo(type);
    COPY.withSampleType(SampleType.UINT8).convert(ImageFile.open(tiff), png);
    assertThat(samples(png)).isEqualTo(samples(PHOTO));
    assertThat(ImageFile.open(png).details()).containsEntry("profile", "embedded: sRGB");
  }

  @Test
  void aPagesTransformIsAskedForOnce() throws IOException {
    List<ImageFile> asked = new ArrayList<>();
    ImageConverter.ofEachPage(
            page -> {
              asked.add(page);
              return ColorTransform.from(ColorProfile.srgb()).to(ColorProfile.gray());
            })
        .convert(ImageFile.open(PHOTO), folder.resolve("gray.tif"));
    assertThat(asked).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "  \n"})
  void aPamsSamplesBeginAfterItsLastLineEnd(String lineEnd) throws IOException {
    String header = "P7|WIDTH 1|HEIGHT 1|DEPTH 3|MAXVAL 255|TUPLTYPE RGB|ENDHDR|";
    Path pam = Files.writeString(folder.resolve("a.pam"), header.replace("|", lineEnd) + "\nA ");
    COPY.convert(ImageFile.open(pam), folder.resolve("a.png"));
    assertThat(samples(folder.resolve("a.png"))).containsExactly(10, 65, 32);
  }

  @Test
  void alphaSurvives() throws IOException {
    BufferedImage image = new BufferedImage(2, 1, BufferedImage.TYPE_INT_ARGB);
    image.setRGB(0, 0, 0x40102030);
    Path file = folder.resolve("alpha.png");
    ImageIO.write(image, "png", file.toFile());
    COPY.convert(ImageFile.open(file), folder.resolve("alpha.tif"));
    COPY.convert(ImageFile.open(folder.resolve("alpha.tif")), file);
    assertThat(samples(file)).containsExactly(0x10, 0x20, 0x30, 0x40, 0, 0, 0, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cut.png", "cut.jpg", "cut.tif"})
  void aTruncatedImageIsAnErrorAndLosesNothing(String name) throws IOException {
    Path file = folder.resolve(name);
    COPY.convert(ImageFile.open(PHOTO), file);
    byte[] half = Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) / 2);
    Files.write(file, half);
    assertThatThrownBy(() -> COPY.convert(ImageFile.open(file), file))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith(file + ": ");
    assertThat(file).hasBinaryContent(half);
    assertThat(folder.toFile().list()).containsExactly(name);
  }

  @Test
  void ditheringKeepsATintBetweenLevelsAndLeavesPaperAlone() throws IOException {
    ByteBuffer page =
        ByteBuffer.allocate(40_020).put("P5 200 100 65535\n".getBytes(StandardCharsets.US_ASCII));
    IntStream.range(0, 20_000)
        .forEach(i -> page.putShort((short) (i < 10_000 ? 100.25 * 257 : 65535)));
    Path file = folder.resolve("dithered.png");
    ImageConverter.of(ColorTransform.from(ColorProfile.gray()).to(ColorProfile.gray()).build())
        .withSampleType(SampleType.UINT8)
        .withDither(true)
        .convert(new ByteArrayInputStream(page.array(), 0, page.position()), file);
    int[] levels = samples(file);
    assertThat(Arrays.stream(levels, 0, 10_000).average().orElseThrow())
        .isCloseTo(100.25, within(0.01));
    assertThat(Arrays.copyOfRange(levels, 10_000, 20_000)).containsOnly(255);
  }

  @Test
  void aStreamThatStopsShortNamesThePageAndTheRow() {
    byte[] pages = "P6 1 1 255 abcP6 1 2 255 abc".getBytes(StandardCharsets.US_ASCII);
    assertThatThrownBy(
            () -> COPY.convert(new ByteArrayInputStream(pages), new ByteArrayOutputStream()))
        .hasMessageContainingAll("page 2", "row 1", "cut off");
  }

  @Test
  void aPngsGammaIsHonored() throws IOException {
    BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, 0x808080);
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
    IIOMetadataNode chunks = new IIOMetadataNode("javax_imageio_png_1.0");
    ((IIOMetadataNode) chunks.appendChild(new IIOMetadataNode("gAMA")))
        .setAttribute("value", "100000");
    metadata.mergeTree(chunks.getNodeName(), chunks);
    Path file = folder.resolve("linear.png");
    try (ImageOutputStream out = ImageIO.createImageOutputStream(file.toFile())) {
      writer.setOutput(out);
      writer.write(new IIOImage(image, null, metadata));
    }
    ImageConverter.ofEachPage(
            page -> ColorTransform.from(page.profile(warning -> {})).to(ColorProfile.srgb()))
        .convert(ImageFile.open(file), file);
    assertThat(samples(file)).containsOnly(188);
  }

  @Test
  void helpersChangeNoByteAndNeedNeverStart() throws IOException {
    ImageConverter toGray =
        ImageConverter.of(ColorTransform.from(ColorProfile.srgb()).to(ColorProfile.gray()).build())
            .withCompression(Compression.LZW);
    toGray.convert(ImageFile.open(PHOTO), folder.resolve("alone.tif"));
    for (Executor helpers : List.<Executor>of(task -> new Thread(task).start(), task -> {})) {
      toGray.withExecutor(helpers).convert(ImageFile.open(PHOTO), folder.resolve("helped.tif"));
      assertThat(folder.resolve("helped.tif")).hasSameBinaryContentAs(folder.resolve("alone.tif"));
    }
  }

  @Test
  void aFormatThatCannotHoldTheResultSuggestsOneThatCan() {
    ImageConverter toLab =
        ImageConverter.of(ColorTransform.from(ColorProfile.srgb()).to(ColorProfile.lab()).build());
    assertThatThrownBy(() -> toLab.convert(ImageFile.open(PHOTO), folder.resolve("lab.png")))
        .hasMessageContaining("PNG cannot hold these pixels (8-bit Lab); write a .tif");
  }
}
