package org.inkwright;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.inkwright.Fixtures.PRESS;

import org.junit.jupiter.api.Test;

class ColorTransformTest {
  @Test
  void theSameProfileAtBothEndsChangesNothing() {
    byte[] embedded = Fixtures.pressBytes();
    embedded[47] = 1;
    ColorTransform same = ColorTransform.from(PRESS).to(ColorProfile.of(embedded, "copy")).build();
    short[] pixels = new short[65536];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = (short) i;
    }
    short[] result = new short[pixels.length];
    same.converter(PixelFormat.CMYK_16, PixelFormat.CMYK_16)
        .convert(pixels, 0, result, 0, pixels.length / 4);
    assertThat(result).isEqualTo(pixels);
  }

  @Test
  void compensationTakesBlackToBlack() {
    ColorTransform.Builder proof = ColorTransform.from(PRESS).to(ColorProfile.lab());
    double[] black = ColorTransform.from(ColorProfile.srgb()).to(PRESS).build().apply(0, 0, 0);
    assertThat(proof.blackPointCompensation(false).build().apply(black)[0]).isGreaterThan(4);
    assertThat(proof.blackPointCompensation(true).build().apply(black)[0])
        .isCloseTo(0, within(1.5));
  }

  @Test
  void absoluteIntentShowsThePaper() {
    ColorTransform proof =
        ColorTransform.from(PRESS).to(ColorProfile.srgb()).intent(Intent.ABSOLUTE).build();
    assertThat(proof.apply(0, 0, 0, 0)[1]).isBetween(0.94, 0.97);
  }

  @Test
  void labMeetsLabWithoutPassingThroughXyz() {
    ColorTransform transform =
        ColorTransform.from(PRESS).to(ColorProfile.lab()).blackPointCompensation(false).build();
    assertThat(transform).hasToString("curves 4 > table 9x9x9x9->3 > curves 3 > matrix 3->3");
  }

  @Test
  void integerLabHasTheVersion4Encoding() {
    byte[] lab = new byte[3];
    ColorTransform.from(ColorProfile.srgb())
        .to(ColorProfile.lab())
        .build()
        .converter(PixelFormat.RGB_8, PixelFormat.LAB_8)
        .convert(new byte[] {-1, 0, 0}, 0, lab, 0, 1);
    // sRGB's red is L* 54.3, a* 80.8, b* 69.9.
    assertThat(lab).containsExactly(138, 128 + 81, 128 + 70);
  }

  @Test
  void aFormatMustHaveItsProfilesChannels() {
    ColorTransform transform = ColorTransform.from(ColorProfile.srgb()).to(PRESS).build();
    assertThatThrownBy(() -> transform.converter(PixelFormat.RGB_8, PixelFormat.RGBA_8))
        .hasMessage("press.icc: the profile gives CMYK colours, but the pixels are RGB");
  }

  @Test
  void anOrdinaryProfileIsNoLink() {
    assertThatThrownBy(() -> ColorTransform.link(PRESS).build())
        .hasMessageContaining("not device link");
  }
}
