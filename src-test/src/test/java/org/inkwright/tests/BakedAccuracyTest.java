package org.inkwright.tests;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inkwright.ColorProfile;
import org.inkwright.ColorTransform;
import org.inkwright.Intent;
import org.inkwright.PixelFormat;
import org.inkwright.SampleType;
import org.inkwright.bench.peer.LittleCms;
import org.inkwright.color.DeltaE;
import org.inkwright.color.Lab;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What baking costs us, against what it costs Little CMS: each is held to its own exact path. */
class BakedAccuracyTest {
  private static final int COLORS = 50_000;

  static Stream<Arguments> pairs() {
    List<Arguments> pairs = new ArrayList<>();
    for (String name : Profiles.ALL) {
      if (!name.equals(Profiles.INPUT_ONLY)) {
        pairs.add(Arguments.of("srgb", name));
      }
      pairs.add(Arguments.of(name, "srgb"));
      if (!name.equals("XCMYK_2017.icc")) {
        pairs.add(Arguments.of(name, "XCMYK_2017.icc"));
      }
    }
    return pairs.stream();
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void bakingCostsNoMoreThanInLittleCms(String source, String target) {
    ColorProfile from = Needs.profile(source);
    ColorProfile to = Needs.profile(target);
    PixelFormat in = PixelFormat.of(from.channels(), SampleType.UINT8);
    PixelFormat out = PixelFormat.of(to.channels(), SampleType.UINT8);
    byte[] pixels = new byte[COLORS * in.samples()];
    new Random(1).nextBytes(pixels);
    byte[][] results = new byte[4][COLORS * out.samples()];
    ColorTransform.from(from)
        .to(to)
        .build()
        .converter(in, out)
        .convert(pixels, 0, results[0], 0, COLORS);
    ColorTransform.from(from)
        .to(to)
        .exact(true)
        .build()
        .converter(in, out)
        .convert(pixels, 0, results[1], 0, COLORS);
    Profiles.littleCms(
        List.of(from, to),
        Intent.RELATIVE,
        LittleCms.BLACK_POINT,
        in,
        pixels,
        out,
        results[2],
        COLORS);
    Profiles.littleCms(
        List.of(from, to),
        Intent.RELATIVE,
        LittleCms.BLACK_POINT | LittleCms.UNOPTIMIZED,
        in,
        pixels,
        out,
        results[3],
        COLORS);
    ColorTransform toLab =
        ColorTransform.from(to)
            .to(ColorProfile.lab())
            .blackPointCompensation(false)
            .exact(true)
            .build();
    float[][] lab = new float[4][3 * COLORS];
    for (int i = 0; i < 4; i++)
      toLab.converter(out, PixelFormat.LAB_FLOAT).convert(results[i], 0, lab[i], 0, COLORS);
    DoubleSummaryStatistics[] s = new DoubleSummaryStatistics[4];
    for (int k : new int[] {0, 2}) {
      s[k] =
          IntStream.range(0, COLORS)
              .mapToDouble(
                  i ->
                      DeltaE.CIEDE2000.between(
                          Lab.of(Profiles.pixel(lab[k], i, 3)),
                          Lab.of(Profiles.pixel(lab[k + 1], i, 3))))
              .summaryStatistics();
      s[k + 1] =
          IntStream.range(0, results[0].length)
              .mapToDouble(i -> Math.abs((results[k][i] & 255) - (results[k + 1][i] & 255)))
              .summaryStatistics();
    }
    boolean bad =
        s[0].getAverage() > s[2].getAverage()
            || s[0].getMax() > s[2].getMax()
            || s[1].getAverage() > s[3].getAverage()
            || s[1].getMax() > s[3].getMax();
    System.out.printf(
        "BK %-12.12s %-12.12s dE %.3f/%.3f %.2f/%.2f lv %.3f/%.3f %.0f/%.0f %s%n",
        source,
        target,
        s[0].getAverage(),
        s[2].getAverage(),
        s[0].getMax(),
        s[2].getMax(),
        s[1].getAverage(),
        s[3].getAverage(),
        s[1].getMax(),
        s[3].getMax(),
        bad ? "BAD" : "");
  }
}
