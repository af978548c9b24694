package org.inkwright.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.inkwright.tests.Elements.curve;
import static org.inkwright.tests.Elements.curves;
import static org.inkwright.tests.Elements.formula;
import static org.inkwright.tests.Elements.grid;
import static org.inkwright.tests.Elements.marker;
import static org.inkwright.tests.Elements.matrix;
import static org.inkwright.tests.Elements.samples;
import static org.inkwright.tests.Elements.table;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.inkwright.Backend;
import org.inkwright.ColorProfile;
import org.inkwright.ColorTransform;
import org.inkwright.Intent;
import org.inkwright.PixelFormat;
import org.inkwright.bench.peer.LittleCms;
import org.inkwright.io.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Floating-point tables (D2Bx and B2Dx), against Little CMS and on every backend of the CPU. */
class FloatTablesTest {
  private static final int COLORS = 600;
  private static final double LAB_TOLERANCE = 0.005;
  private static final double DEVICE_TOLERANCE = 1e-4;
  private static final byte[] LINE = formula(0, 1, 1, 0, 0);

  /** Every kind of segment: a line, a power, samples, a logarithm and an exponential. */
  private static final byte[] CURVE =
      curve(
          new double[] {0, 0.25, 0.5, 0.75},
          LINE,
          formula(0, 2, 2, 0, 0),
          samples(0.3, 0.4, 0.42, 0.5),
          formula(1, 2, 0.5, 4, 0, 0.5),
          formula(2, 0.676091, 2, 2, -1.5, 0));

  private static byte[] curveSet(int channels) {
    return curves(Collections.nCopies(channels, CURVE).toArray(new byte[0][]));
  }

  /** The grid's values leave 0..1 on both sides, and the lightness tells tables apart. */
  private static byte[] toLab(int channels, double lightness) {
    return table(
        channels,
        3,
        marker("bACS", channels),
        curveSet(channels),
        grid(channels, 3, -0.5, 1.5),
        matrix(3, 3, 20, 1, 0, 0, 30, 2, 3, 0, 30, lightness, -15, -15),
        marker("eACS", 3));
  }

  private static byte[] fromLab(int channels) {
    return table(
        3,
        channels,
        matrix(3, 3, 0.01, 0, 0, 0, 0.005, 0, 0, 0, 0.005, 0, 0.5, 0.5),
        grid(3, channels, 0.1, 0.9),
        curveSet(channels));
  }

  static SyntheticProfile printer(String space, int channels) {
    return new SyntheticProfile(4, "prtr", space, "Lab ")
        .table("A2B0", "mft2", 2)
        .table("B2A0", "mft2", 2)
        .tag("D2B1", toLab(channels, 50))
        .tag("B2D1", fromLab(channels));
  }

  @ParameterizedTest
  @CsvSource({"GRAY,1", "2CLR,2", "'RGB ',3", "CMYK,4", "6CLR,6"})
  void tablesAgreeBothWays(String space, int channels) {
    ColorProfile profile = printer(space, channels).build();
    assertThat(profile.warnings()).isEmpty();
    assertAgrees(profile, ColorProfile.lab(), Intent.RELATIVE);
    assertAgrees(ColorProfile.srgb(), profile, Intent.RELATIVE);
  }

  @Test
  void xyzIsUnencodedAndMayBeNegative() {
    byte[] primaries = matrix(3, 3, 0.6, 0.3, 0.06, 0.3, 0.8, -0.1, -0.02, 0.04, 0.8, 0, 0, 0);
    ColorProfile camera =
        new SyntheticProfile(4, "scnr", "RGB ", "XYZ ")
            .tag("D2B1", table(3, 3, curveSet(3), primaries))
            .build();
    assertAgrees(camera, ColorProfile.lab(), Intent.RELATIVE);
  }

  @Test
  void aMatrixMayWidenAColorBetweenElements() {
    byte[] narrow = matrix(5, 3, 9, 8, 7, 6, 5, 4, -3, 2, -1, 0, 1, 2, -3, 4, -5, 40, 0, 0);
    ColorProfile profile =
        new SyntheticProfile(4, "scnr", "RGB ", "Lab ")
            .tag("D2B1", table(3, 3, grid(3, 5, 0, 1), curveSet(5), narrow))
            .build();
    assertAgrees(profile, ColorProfile.lab(), Intent.RELATIVE);
  }

  @ParameterizedTest
  @EnumSource(Intent.class)
  void eachIntentTakesTheTableThatLittleCmsDoes(Intent intent) {
    for (int present = 0; present < 16; present++) {
      SyntheticProfile profile =
          new SyntheticProfile(4, "prtr", "RGB ", "Lab ")
              .table("A2B0", "mft2", 2)
              .table("A2B1", "mft2", 3);
      for (int digit = 0; digit < 4; digit++) {
        if ((present >> digit & 1) == 1) {
          profile.tag("D2B" + digit, toLab(3, 30 + 10 * digit));
        }
      }
      // Little CMS runs integer tables in 16 bits, and tables here differ by whole units.
      assertAgrees(profile.build(), ColorProfile.lab(), intent, 0.1);
    }
  }

  @Test
  void anAbsoluteTableIsNotScaledByTheMediaWhite() {
    ColorProfile press =
        printer("RGB ", 3)
            .xyz("wtpt", 0.8, 0.82, 0.6)
            .tag("D2B3", table(3, 3, matrix(3, 3, 90, 0, 0, 0, 5, 0, 0, 0, 7, 0, 0, 0)))
            .tag("B2D3", table(3, 3, matrix(3, 3, 0.01, 0, 0, 0, 0.1, 0, 0, 0, 0.1, 0, 0, 0)))
            .build();
    ColorProfile lab = ColorProfile.lab();
    assertThat(ColorTransform.from(press).to(lab).intent(Intent.ABSOLUTE).build().apply(1, 1, 1))
        .containsExactly(new double[] {90, 5, 7}, within(1e-6));
    assertThat(ColorTransform.from(lab).to(press).intent(Intent.ABSOLUTE).build().apply(90, 5, 7))
        .containsExactly(new double[] {0.9, 0.5, 0.7}, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDeviceLinkRunsItsFloatTable(boolean hasIntegerTable) {
    SyntheticProfile synthetic =
        new SyntheticProfile(4, "link", "RGB ", "CMYK")
            .tag("D2B0", table(3, 4, curveSet(3), grid(3, 4, 0.1, 0.9)));
    ColorProfile link = (hasIntegerTable ? synthetic.table("A2B0", "mft2", 2) : synthetic).build();
    assertAgrees(List.of(link), ColorTransform.link(link), Intent.PERCEPTUAL, DEVICE_TOLERANCE);

    ColorTransform transform = ColorTransform.link(link).build();
    byte[] baked = new byte[4];
    transform
        .converter(PixelFormat.RGB_8, PixelFormat.CMYK_8)
        .convert(new byte[] {50, 100, (byte) 200}, 0, baked, 0, 1);
    double[] exact = transform.apply(50 / 255.0, 100 / 255.0, 200 / 255.0);
    for (int c = 0; c < baked.length; c++) {
      assertThat((double) (baked[c] & 0xFF)).isCloseTo(255 * exact[c], within(0.6));
    }
  }

  @Test
  void anythingUnknownFallsBackToTheIntegerTableWithAWarning() {
    double[] none = {};
    List<byte[]> unknowns =
        List.of(
            marker("calc", 1),
            curves(marker("sngf", 1)),
            curves(curve(none, marker("newf", 1))),
            curves(curve(none, formula(3, 1, 1, 0, 0))));
    for (byte[] unknown : unknowns) {
      SyntheticProfile gray = new SyntheticProfile(4, "prtr", "GRAY", "Lab ");
      gray.tag("D2B1", table(1, 3, unknown, grid(1, 3, 0, 1)));
      assertThatThrownBy(gray::build).hasMessageContainingAll("neither", "D2B1", "unknown type");

      ColorProfile profile = gray.table("A2B1", "mft2", 2).build();
      assertThat(profile.warnings()).singleElement().asString().contains("D2B1", "unknown type");
      assertThat(ColorTransform.from(profile).to(ColorProfile.lab()).build().toString())
          .contains("table 2->3")
          .doesNotContain("float");
    }
  }

  @Test
  void damageIsNamedWithItsPlace() {
    byte[] lab = grid(1, 3, 0, 1);
    assertRefused(table(1, 3), "no elements");
    assertRefused(table(3, 3, lab), "takes 3 channels to 3");
    assertRefused(table(1, 3, curveSet(1)), "end in 1 channels");
    assertRefused(table(1, 3, curveSet(2), lab), "element 1", "takes 2 channels, and is given 1");
    assertRefused(table(1, 3, matrix(1, 3, 1, 2, 3)), "element 1", "cut off");
    assertRefused(table(1, 3, matrix(1, 3, 1, 2, Double.NaN, 0, 0, 0)), "NaN");
    assertRefused(
        table(1, 3, curves(curve(new double[0], samples(1))), lab), "curve 1", "infinity");
    assertRefused(
        table(1, 3, curves(curve(new double[] {1, 0}, LINE, LINE, LINE)), lab), "breakpoints fall");
  }

  @Test
  void limitsComeBeforeMemory() {
    byte[] huge = grid(4, 3, 0, 1);
    ByteBuffer.wrap(huge).putInt(12, -1);
    assertRefused(table(1, 3, huge), "[255, 255, 255, 255]", "past the limit");
    byte[] endless = samples(1);
    ByteBuffer.wrap(endless).putInt(8, -1);
    assertRefused(
        table(1, 3, curves(curve(new double[] {0, 1}, LINE, endless, LINE))), "past the limit");
    assertRefused(table(1, 3, matrix(1, 65535)), "limit of 64 channels");
    assertRefused(
        table(1, 3, Collections.nCopies(65, curveSet(1)).toArray(new byte[0][])), "limit of 64");

    // The second element claims fewer bytes than the first, and so is not the same.
    byte[] square = grid(3, 3, 0, 1);
    byte[] padded = Arrays.copyOf(square, square.length + 4);
    byte[] overlapping = table(1, 3, matrix(1, 3, 1, 1, 1, 0, 0, 0), padded, padded);
    ByteBuffer.wrap(overlapping).putInt(36, square.length);
    assertRefused(overlapping, "element 3", "overlaps");
  }

  private static void assertRefused(byte[] tag, String... words) {
    assertThatThrownBy(new SyntheticProfile(4, "prtr", "GRAY", "Lab ").tag("D2B0", tag)::build)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("synthetic", "tag D2B0", "at byte")
        .hasMessageContainingAll(words);
  }

  private static void assertAgrees(ColorProfile from, ColorProfile to, Intent intent) {
    boolean isDevice = to.channels().family().isDevice();
    assertAgrees(from, to, intent, isDevice ? DEVICE_TOLERANCE : LAB_TOLERANCE);
  }

  private static void assertAgrees(
      ColorProfile from, ColorProfile to, Intent intent, double tolerance) {
    ColorTransform.Builder builder =
        ColorTransform.from(from).to(to).intent(intent).blackPointCompensation(false);
    assertAgrees(List.of(from, to), builder, intent, tolerance);
  }

  private static void assertAgrees(
      List<ColorProfile> chain, ColorTransform.Builder builder, Intent intent, double tolerance) {
    ColorTransform transform = builder.exact(true).build();
    PixelFormat in = Profiles.floats(transform.sourceChannels());
    PixelFormat out = Profiles.floats(transform.targetChannels());
    float[] colors = Profiles.colors(COLORS, in.samples());
    for (int i = 0; i < colors.length; i += in.samples()) {
      // White is pinned to paper, which Little CMS leaves undone for floats.
      colors[i] = Math.min(colors[i], 0.999f);
    }
    float[] theirs = new float[COLORS * out.samples()];
    Profiles.littleCms(chain, intent, LittleCms.UNOPTIMIZED, in, colors, out, theirs, COLORS);
    for (Backend backend : List.of(Backend.SCALAR, Backend.PLAIN, Backend.VECTOR, Backend.AUTO)) {
      float[] ours = new float[theirs.length];
      builder.backend(backend).build().converter(in, out).convert(colors, 0, ours, 0, COLORS);
      double worst = 0;
      for (int i = 0; i < ours.length; i++) {
        worst = Math.max(worst, Math.abs(ours[i] - theirs[i]));
      }
      assertThat(worst).as("%s on %s", transform, backend).isLessThanOrEqualTo(tolerance);
    }
  }
}
