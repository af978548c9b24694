package org.inkwright.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.inkwright.ColorProfile;
import org.inkwright.ColorTransform;
import org.inkwright.Intent;
import org.inkwright.bench.peer.LittleCms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every kind of tag and profile, on synthetic ones, against Little CMS. */
class ProfileKindsTest {
  private static final int COLORS = 200;

  @ParameterizedTest
  @CsvSource({
    "2, 2CLR, 'Lab ', mft1, 9",
    "4, 3CLR, 'Lab ', mft2, 2",
    "2, 'CMY ', 'XYZ ', mft2, 6",
    "4, GRAY, 'Lab ', mft2, 11",
    "4, 'RGB ', 'XYZ ', mAB, 4",
    "4, CMYK, 'Lab ', mAB, 3",
    "2, CMYK, 'Lab ', mft1, 5",
    "4, 6CLR, 'Lab ', mAB, 3",
    "2, 8CLR, 'Lab ', mft2, 3",
    "4, FCLR, 'Lab ', mft2, 2"
  })
  void tablesAgreeBothWays(int version, String space, String connection, String type, int points) {
    ColorProfile profile =
        new SyntheticProfile(version, "prtr", space, connection)
            .table("A2B0", type, points)
            .table("B2A0", type, 5)
            .build();
    assertAgrees(profile, ColorProfile.lab());
    assertAgrees(ColorProfile.srgb(), profile);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4})
  void grayAgreesWithEveryCurveAndConnection(int function) {
    for (String connection : List.of("XYZ ", "Lab ")) {
      ColorProfile gray =
          new SyntheticProfile(4, "mntr", "GRAY", connection).curve("kTRC", function).build();
      assertAgrees(gray, ColorProfile.lab());
      assertAgrees(gray, ColorProfile.gray());
      ColorTransform there = relative(gray).to(ColorProfile.lab()).build();
      assertThat(relative(ColorProfile.lab()).to(gray).build().apply(there.apply(0.6))[0])
          .isCloseTo(0.6, within(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource({"CMYK, CMYK, mft2", "'RGB ', 7CLR, mAB", "CMYK, 'RGB ', mft1"})
  void deviceLinksAgree(String from, String to, String type) {
    ColorProfile link = new SyntheticProfile(4, "link", from, to).table("A2B0", type, 4).build();
    assertAgrees(ColorTransform.link(link).build(), List.of(link));
    assertThatThrownBy(() -> relative(ColorProfile.srgb()).to(link).build())
        .hasMessageContaining("use it as a link");
  }

  @Test
  void abstractAndLabProfilesAgree() {
    ColorProfile effect =
        new SyntheticProfile(2, "abst", "Lab ", "Lab ").table("A2B0", "mft2", 5).build();
    assertAgrees(
        relative(ColorProfile.srgb()).through(effect).to(ColorProfile.lab()).build(),
        List.of(ColorProfile.srgb(), effect, ColorProfile.lab()));
    ColorProfile space =
        new SyntheticProfile(4, "spac", "Lab ", "Lab ").table("B2A0", "mft2", 5).build();
    assertAgrees(ColorProfile.srgb(), space);
  }

  private static ColorTransform.Builder relative(ColorProfile source) {
    return ColorTransform.from(source).blackPointCompensation(false);
  }

  private static void assertAgrees(ColorProfile from, ColorProfile to) {
    assertAgrees(relative(from).to(to).build(), List.of(from, to));
  }

  private static void assertAgrees(ColorTransform ours, List<ColorProfile> chain) {
    int inputs = ours.sourceChannels().count();
    int outputs = ours.targetChannels().count();
    float[] colors = new float[COLORS * inputs];
    Random random = new Random(1);
    for (int i = 0; i < colors.length; i++) {
      colors[i] = random.nextFloat();
    }
    float[] theirs = new float[COLORS * outputs];
    Profiles.littleCms(
        chain,
        Intent.RELATIVE,
        LittleCms.UNOPTIMIZED,
        Profiles.floats(ours.sourceChannels()),
        colors,
        Profiles.floats(ours.targetChannels()),
        theirs,
        COLORS);
    double tolerance = ours.targetChannels().family().isDevice() ? 3e-4 : 0.05;
    for (int i = 0; i < COLORS; i++) {
      assertThat(ours.apply(Profiles.pixel(colors, i, inputs)))
          .containsExactly(Profiles.pixel(theirs, i, outputs), within(tolerance));
    }
  }
}
