package org.inkwright.imaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.inkwright.ColorProfile;
import org.inkwright.ColorTransform;
import org.inkwright.PixelFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TransformOpTest {
  private static final ColorTransform TO_ADOBE =
      ColorTransform.from(ColorProfile.srgb()).to(ColorProfile.adobeRgb()).build();

  private static ColorProfile press() throws IOException {
    return ColorProfile.read(Path.of(System.getProperty("inkwright.root"), "samples/proof.icc"));
  }

  /** A sub-image, so that it has an offset and a stride. */
  private static BufferedImage noise(int type) {
    BufferedImage image = new BufferedImage(90, 20, type);
    image.setRGB(
        0,
        0,
        90,
        20,
        new Random(type).ints(90 * 20).map(argb -> argb | 0x8000_0000).toArray(),
        0,
        90);
    return image.getSubimage(3, 2, 70, 15);
  }

  /** Java 2D's own getRGB and setRGB are the oracle for how each type holds its pixels. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 12, 13})
  void everyStandardColorTypeIsReadAndWrittenAsJava2dDoes(int type) {
    BufferedImage source = noise(type);
    int[] converted = source.getRGB(0, 0, 70, 15, null, 0, 70);
    TO_ADOBE
        .converter(PixelFormat.INT_ARGB, PixelFormat.INT_ARGB)
        .convert(converted, 0, converted, 0, converted.length);
    BufferedImage expected = noise(type);
    expected.setRGB(0, 0, 70, 15, converted, 0, 70);
    new TransformOp(TO_ADOBE).filter(source, source);
    int[] actual = source.getRaster().getPixels(0, 0, 70, 15, (int[]) null);
    int[] wanted = expected.getRaster().getPixels(0, 0, 70, 15, (int[]) null);
    assertThat(
            IntStream.range(0, actual.length)
                .map(i -> Math.abs(actual[i] - wanted[i]))
                .max()
                .orElseThrow())
        .isLessThanOrEqualTo(type >= 12 ? 0 : 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {BufferedImage.TYPE_BYTE_GRAY, BufferedImage.TYPE_USHORT_GRAY})
  void graySamplesAreTakenRawAndKeepTheirDepth(int type) {
    BufferedImage gray = noise(type);
    Raster rgb =
        new TransformOp(ColorTransform.from(ColorProfile.gray()).to(ColorProfile.srgb()).build())
            .filter(gray, null)
            .getRaster();
    assertThat(rgb.getSample(5, 7, 1))
        .isCloseTo(
            gray.getRaster().getSample(5, 7, 0),
            within(type == BufferedImage.TYPE_BYTE_GRAY ? 0 : 4));
  }

  @Test
  void aNewImageIsInTheTargetsSpaceAndARasterGivesTheSameSamples() throws IOException {
    TransformOp op = new TransformOp(ColorTransform.from(ColorProfile.srgb()).to(press()).build());
    BufferedImage source = noise(BufferedImage.TYPE_3BYTE_BGR);
    BufferedImage inks = op.filter(source, null);
    assertThat(inks.getColorModel().getColorSpace().getType()).isEqualTo(ColorSpace.TYPE_CMYK);
    assertThat(op.filter(source.getRaster(), null).getPixels(0, 0, 70, 15, (int[]) null))
        .isEqualTo(inks.getRaster().getPixels(0, 0, 70, 15, (int[]) null));
    assertThatThrownBy(() -> op.filter(inks, null)).hasMessageContaining("4 colour channels");
  }

  @Test
  void theColorSpaceAgreesWithTheJdksAndGoesBothWays() throws IOException {
    ColorSpace ours = new ProfileColorSpace(press());
    float[] inks = {0.2f, 0.5f, 0.1f, 0.1f};
    assertThat(ours.toCIEXYZ(inks))
        .containsExactly(
            new ICC_ColorSpace(ICC_Profile.getInstance(press().iccBytes().orElseThrow()))
                .toCIEXYZ(inks),
            within(0.005f));
    assertThat(ours.toRGB(ours.fromRGB(new float[] {0.6f, 0.5f, 0.4f})))
        .containsExactly(new float[] {0.6f, 0.5f, 0.4f}, within(0.025f));
    assertThat(ours.fromCIEXYZ(new float[] {0.3f, 0.3f, 0.2f}))
        .as("as ArgyllCMS's icclu -fb -ir -px has it")
        .containsExactly(new float[] {0, 0.072741f, 0.177654f, 0.430878f}, within(0.0005f));
  }
}
