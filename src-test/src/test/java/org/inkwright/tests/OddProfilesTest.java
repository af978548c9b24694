package org.inkwright.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.inkwright.tests.SyntheticProfile.ascii;

import java.nio.ByteBuffer;
import java.util.List;
import org.inkwright.ColorProfile;
import org.inkwright.ColorTransform;
import org.inkwright.Intent;
import org.inkwright.PixelFormat;
import org.inkwright.SampleType;
import org.inkwright.bench.peer.LittleCms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Profiles with missing tables, flat curves, vendors' types or a later version. */
class OddProfilesTest {
  private static final int CURV = ByteBuffer.wrap(ascii("curv")).getInt();

  private static SyntheticProfile display(int version, int curveType, int... samples) {
    ByteBuffer curve = ByteBuffer.allocate(12 + 2 * samples.length);
    curve.putInt(curveType).putInt(0).putInt(samples.length);
    for (int sample : samples) {
      curve.putShort((short) sample);
    }
    return new SyntheticProfile(version, "mntr", "RGB ", "XYZ ")
        .xyz("rXYZ", 0.43607, 0.22249, 0.01392)
        .xyz("gXYZ", 0.38515, 0.71687, 0.09708)
        .xyz("bXYZ", 0.14307, 0.06061, 0.71410)
        .tag("rTRC", curve.array())
        .tag("gTRC", curve.array())
        .tag("bTRC", curve.array());
  }

  @Test
  void aPressWithPerceptualTablesAloneStillHasABlackPoint() {
    ColorProfile press =
        new SyntheticProfile(2, "prtr", "CMYK", "Lab ")
            .table("A2B0", "mft2", 3)
            .table("B2A0", "mft2", 3)
            .build();
    float[] inks = {0.2f, 0.4f, 0.6f, 0.8f};
    float[] theirs = new float[3];
    int flags = LittleCms.UNOPTIMIZED | LittleCms.BLACK_POINT;
    List<ColorProfile> chain = List.of(press, ColorProfile.lab());
    Profiles.littleCms(
        chain,
        Intent.RELATIVE,
        flags,
        PixelFormat.CMYK_FLOAT,
        inks,
        PixelFormat.LAB_FLOAT,
        theirs,
        1);
    ColorTransform.Builder toLab = ColorTransform.from(press).to(ColorProfile.lab());
    double[] color = Profiles.pixel(inks, 0, 4);
    assertThat(toLab.build().apply(color)[0]).isCloseTo(theirs[0], within(0.1));
    assertThat(toLab.blackPointCompensation(false).build().apply(color)[0])
        .isGreaterThan(theirs[0] + 5);
  }

  @Test
  void flatEndsGivePixelsWhatTheyGiveOneColor() {
    assertPixelsFollowTheReference(display(2, CURV, 0, 0xFFFF, 0xFFFF).build());
    assertPixelsFollowTheReference(display(2, CURV, 0, 0, 0x4000, 0xFFFF).build());
    assertPixelsFollowTheReference(display(2, CURV, 900, 900, 0x4000, 0xF000, 0xF000).build());
  }

  static List<String> destinations() {
    return Profiles.ALL.stream().filter(name -> !name.equals(Profiles.INPUT_ONLY)).toList();
  }

  @ParameterizedTest
  @MethodSource("destinations")
  void realProfilesGivePixelsWhatTheyGiveOneColor(String name) {
    assertPixelsFollowTheReference(Needs.profile(name));
  }

  /** Every mix of the darkest and the lightest levels, in 8 bits. */
  private static void assertPixelsFollowTheReference(ColorProfile target) {
    int[] levels = {0, 1, 2, 5, 254, 255};
    ColorTransform transform =
        ColorTransform.from(ColorProfile.srgb()).to(target).exact(true).build();
    int count = levels.length * levels.length * levels.length;
    byte[] source = new byte[3 * count];
    for (int i = 0; i < count; i++) {
      for (int c = 0, rest = i; c < 3; c++, rest /= levels.length) {
        source[3 * i + c] = (byte) levels[rest % levels.length];
      }
    }
    PixelFormat out = PixelFormat.of(target.channels(), SampleType.UINT8);
    byte[] result = new byte[count * out.samples()];
    transform.converter(PixelFormat.RGB_8, out).convert(source, 0, result, 0, count);
    for (int i = 0; i < count; i++) {
      double[] color = new double[3];
      for (int c = 0; c < 3; c++) {
        color[c] = (source[3 * i + c] & 0xFF) / 255.0;
      }
      double[] expected = transform.apply(color);
      for (int c = 0; c < expected.length; c++) {
        assertThat((double) (result[i * expected.length + c] & 0xFF))
            .as("channel %d of colour %d", c, i)
            .isCloseTo(255 * expected[c], within(1.0));
      }
    }
  }

  @Test
  void vendorsTypesForCurvesAndXyzAreReadAsTheStandardOnes() {
    byte[] red =
        ByteBuffer.allocate(20)
            .putInt(0x17A5_05B8)
            .putInt(0)
            .putInt(0x8000)
            .putInt(0x4000)
            .putInt(0x400)
            .array();
    ColorProfile odd = display(2, 0x9478_EE00, 0x0200).tag("rXYZ", red).build();
    assertThat(ColorTransform.from(odd).to(ColorProfile.xyz()).build().apply(0.5, 0, 0))
        .containsExactly(new double[] {0.5 / 4, 0.25 / 4, 1.0 / 256}, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mntrRGB XYZ ", "cencRGB XYZ ", "prtrnc03Lab ", "scnrRGB \0\0\0\0"})
  void whatIsRefusedInVersion5IsCalledIccMax(String header) {
    for (String signature : List.of("A2B1", "D2B1", "svcn")) {
      SyntheticProfile profile =
          new SyntheticProfile(
                  5, header.substring(0, 4), header.substring(4, 8), header.substring(8))
              .tag(signature, Elements.table(3, 3, Elements.grid(3, 3, 0, 1)));
      assertThatThrownBy(profile::build).hasMessageContainingAll("synthetic", "iccMAX");
    }
  }

  @Test
  void version5WithTheTagsOfVersion4IsReadWithAWarning() {
    assertThat(display(5, CURV).build().warnings()).singleElement().asString().contains("iccMAX");
  }
}
