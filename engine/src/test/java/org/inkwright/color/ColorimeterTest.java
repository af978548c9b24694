package org.inkwright.color;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColorimeterTest {
  /** The whites of ASTM E308, table 5. */
  @ParameterizedTest
  @CsvSource({
    "A, CIE_1931, 109.850, 35.585",
    "D50, CIE_1931, 96.422, 82.521",
    "D65, CIE_1931, 95.047, 108.883",
    "F2, CIE_1931, 99.186, 67.393",
    "F7, CIE_1931, 95.041, 108.747",
    "F11, CIE_1931, 100.962, 64.350",
    "A, CIE_1964, 111.144, 35.200",
    "D50, CIE_1964, 96.720, 81.427",
    "D65, CIE_1964, 94.811, 107.304"
  })
  void whitesAreThePublishedOnes(String light, Observer observer, double x, double z) {
    Illuminant illuminant =
        Illuminant.standard().stream()
            .filter(each -> each.name().equals(light))
            .findFirst()
            .orElseThrow();
    Xyz white = new Colorimeter(illuminant, observer).white();
    assertThat(100 * white.x()).isCloseTo(x, within(0.06));
    assertThat(100 * white.z()).isCloseTo(z, within(0.06));
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 10 / 3.0, 10, 20})
  void aSmoothSpectrumHasOneColorAtAnyBandSpacingEvenUnderATube(double step) {
    Colorimeter tube = new Colorimeter(Illuminant.F11, Observer.CIE_1931);
    assertThat(DeltaE.CIE76.between(tube.toLab(wave(1)), tube.toLab(wave(step)))).isLessThan(0.05);
  }

  private static Spectrum wave(double step) {
    double[] nm = DoubleStream.iterate(380, x -> x < 781, x -> x + step).toArray();
    return new Spectrum(nm, Arrays.stream(nm).map(x -> 0.5 + 0.4 * Math.sin(x / 50)).toArray());
  }

  /** Along one axis, each formula is a division by the weight that its standard prints. */
  @Test
  void cie94AndCmcWeighByTheReference() {
    Lab reference = new Lab(50, 40, 0);
    assertThat(DeltaE.CIE94.between(reference, new Lab(50, 47, 0))).isCloseTo(2.5, within(1e-9));
    assertThat(DeltaE.cmc(2, 1).between(reference, new Lab(52, 40, 0)))
        .isCloseTo(0.91885, within(1e-5));
    assertThat(DeltaE.cmc(1, 1).between(reference, new Lab(50, 42, 0)))
        .isCloseTo(0.86485, within(1e-5));
  }
}
