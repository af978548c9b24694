package org.inkwright.imaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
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
  void aFormatThatCannotHoldTheResultSuggestsOneThatCan() {
    ImageConverter toLab =
        ImageConverter.of(ColorTransform.from(ColorProfile.srgb()).to(ColorProfile.lab()).build());
    assertThatThrownBy(() -> toLab.convert(ImageFile.open(PHOTO), folder.resolve("lab.png")))
        .hasMessageContaining("PNG cannot hold these pixels (8-bit Lab); write a .tif");
  }
}
