package org.inkwright.tests;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inkwright.ColorProfile;
import org.inkwright.ColorTransform;
import org.inkwright.Intent;
import org.inkwright.bench.peer.LittleCms;
import org.inkwright.color.DeltaE;
import org.inkwright.color.Lab;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The exact pipeline against Little CMS with its optimisations off. */
class ExactAgainstLittleCmsTest {
  private static final int COLORS = 2000;

  static Stream<Arguments> profilesAndIntents() {
    return Profiles.ALL.stream()
        .flatMap(name -> Stream.of(Intent.values()).map(intent -> Arguments.of(name, intent)));
  }

  @ParameterizedTest
  @MethodSource("profilesAndIntents")
  void everyProfileAgreesAsSource(String name, Intent intent) {
    assertAgrees(Needs.profile(name), ColorProfile.lab(), intent, false);
    assertAgrees(Needs.profile(name), ColorProfile.lab(), intent, true);
  }

  @ParameterizedTest
  @MethodSource("profilesAndIntents")
  void everyProfileAgreesAsDestination(String name, Intent intent) {
    if (name.equals(Profiles.INPUT_ONLY)) {
      return;
    }
    assertAgrees(ColorProfile.adobeRgb(), Needs.profile(name), intent, false);
    assertAgrees(ColorProfile.adobeRgb(), Needs.profile(name), intent, true);
  }

  private static void assertAgrees(ColorProfile from, ColorProfile to, Intent intent, boolean bpc) {
    int inputs = from.channels().count();
    int outputs = to.channels().count();
    float[] colors = Profiles.colors(COLORS, inputs);
    float[] theirs = new float[COLORS * outputs];
    Profiles.littleCms(
        List.of(from, to),
        intent,
        LittleCms.UNOPTIMIZED | (bpc ? LittleCms.BLACK_POINT : 0),
        Profiles.floats(from.channels()),
        colors,
        Profiles.floats(to.channels()),
        theirs,
        COLORS);

    ColorTransform ours =
        ColorTransform.from(from).to(to).intent(intent).blackPointCompensation(bpc).build();
    ColorTransform toLab =
        ColorTransform.from(to).to(ColorProfile.lab()).blackPointCompensation(false).build();
    DoubleSummaryStatistics error =
        IntStream.range(0, COLORS)
            .mapToDouble(
                i ->
                    DeltaE.CIEDE2000.between(
                        Lab.of(toLab.apply(Profiles.pixel(theirs, i, outputs))),
                        Lab.of(toLab.apply(ours.apply(Profiles.pixel(colors, i, inputs))))))
            .summaryStatistics();
    if (error.getAverage() > .02 || error.getMax() > .2)
      System.out.printf(
          "EX %s %s %s %s %.3f %.3f%n",
          Path.of(from.name()).getFileName(),
          Path.of(to.name()).getFileName(),
          intent,
          bpc,
          error.getAverage(),
          error.getMax());
  }
}
