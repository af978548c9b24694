package org.inkwright.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.inkwright.ColorProfile;
import org.inkwright.ColorTransform;
import org.inkwright.Intent;
import org.inkwright.PixelConverter;
import org.inkwright.PixelFormat;
import org.inkwright.bench.peer.LittleCms;
import org.inkwright.color.Channels;
import org.inkwright.color.DeltaE;
import org.inkwright.color.Lab;
import org.inkwright.measure.Charts;
import org.inkwright.measure.Measurements;
import org.inkwright.measure.Patch;
import org.inkwright.measure.ToneCurves;
import org.inkwright.model.PrinterModel;
import org.inkwright.tone.NoiseStudy;
import org.inkwright.tone.Overprints;
import org.inkwright.tone.ToneMethod;
import org.inkwright.tone.Wedge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ToneCorrectionTest {
  /** A simulated drift of each ink's dot gain, at its midtone. */
  private static final double[] GAINS = {0.08, -0.05, 0.03, -0.08};

  private static final ToneCurves CURVES =
      ToneCurves.of(
          Channels.CMYK,
          List.of(x -> x * x, x -> x, x -> x - 0.3 * x * (1 - x), x -> x * (1.3 - 0.3 * x)));

  private static double[] drifted(double[] inks) {
    return IntStream.range(0, 4)
        .mapToDouble(c -> inks[c] + 4 * GAINS[c] * inks[c] * (1 - inks[c]))
        .toArray();
  }

  /** What the drifted press prints, read with noise of 0.3 ΔE. */
  private static Measurements measure(PrinterModel press, Measurements chart) {
    Random random = new Random(1);
    return chart.withPatches(
        chart.patches().stream()
            .map(
                patch ->
                    new Patch(
                        patch.id(),
                        "",
                        patch.device(),
                        Lab.of(
                            Arrays.stream(press.predict(drifted(patch.device())).toArray())
                                .map(value -> value + 0.3 / Math.sqrt(3) * random.nextGaussian())
                                .toArray()),
                        null))
            .toList());
  }

  private static double meanError(
      PrinterModel press, Measurements chart, UnaryOperator<double[]> correction) {
    return chart.patches().stream()
        .map(Patch::device)
        .mapToDouble(
            inks ->
                DeltaE.CIEDE2000.between(
                    press.predict(inks), press.predict(drifted(correction.apply(inks)))))
        .average()
        .orElseThrow();
  }

  private static void assertMends(PrinterModel press, Wedge wedge, ToneMethod method) {
    ToneCurves curves = wedge.driftFrom(Wedge.of(press), method).correction();
    Measurements chart = Splits.training("fogra39");
    assertThat(
            meanError(
                press,
                chart,
                inks -> IntStream.range(0, 4).mapToDouble(c -> curves.apply(c, inks[c])).toArray()))
        .isLessThan(0.2 * meanError(press, chart, inks -> inks));
  }

  @ParameterizedTest
  @EnumSource(names = {"PCA", "YNSN", "SCTV"})
  void aWedgeOfElevenStepsMendsFourFifthsOfASimulatedDrift(ToneMethod method) {
    PrinterModel press = Splits.model("fogra39");
    Measurements cube = Charts.cube(Channels.CMYK, Charts.equalSteps(11), 1);
    Measurements wedge =
        cube.withPatches(
            cube.patches().stream()
                .filter(patch -> Arrays.stream(patch.device()).filter(ink -> ink > 0).count() <= 1)
                .toList());
    assertMends(press, Wedge.of(measure(press, wedge)), method);
  }

  @Test
  void overprintsAloneDoTooAndGiveEachPatchsCoverages() {
    PrinterModel press = Splits.model("fogra39");
    Measurements patches =
        measure(press, Charts.cube(Channels.CMYK, new double[] {0.2, 0.5, 0.8}, 2.4));
    Overprints overprints = Overprints.of(press, patches);
    assertMends(press, overprints.wedge(), ToneMethod.PCA);
    Patch patch = patches.patches().get(30);
    assertThat(overprints.coverages(patch)).containsExactly(drifted(patch.device()), within(0.02));
  }

  @Test
  void lightnessAloneSuffersMostFromNoiseAndPcaIsLikeYnsn() throws IOException {
    for (NoiseStudy study :
        NoiseStudy.of(Wedge.of(Measurements.read(Needs.data("measurements/FOGRA51_Spectral.txt"))))
            .subList(0, 3)) {
      Map<ToneMethod, Double> errors = study.simulated().get(4).errors();
      assertThat(errors.get(ToneMethod.PCA))
          .isCloseTo(errors.get(ToneMethod.YNSN), within(0.1))
          .isLessThan(0.7 * errors.get(ToneMethod.LIGHTNESS));
    }
  }

  @Test
  void swappedCurvesReplaceThoseBeforeAndMatchCurvesAppliedAfterwards() throws IOException {
    ColorTransform.Builder builder =
        ColorTransform.from(ColorProfile.srgb()).to(ColorProfile.read(Needs.sample("proof.icc")));
    PixelConverter plain = builder.build().converter(PixelFormat.RGB_FLOAT, PixelFormat.CMYK_FLOAT);
    PixelConverter swapped =
        builder
            .curves(ToneCurves.of(Channels.CMYK, Collections.nCopies(4, x -> 1 - x)))
            .build()
            .converter(PixelFormat.RGB_FLOAT, PixelFormat.CMYK_FLOAT)
            .withCurves(CURVES);
    float[] rgb = Profiles.colors(5000, 3);
    float[] before = new float[4 * 5000];
    float[] after = new float[4 * 5000];
    plain.convert(rgb, 0, before, 0, 5000);
    swapped.convert(rgb, 0, after, 0, 5000);
    assertThat(
            IntStream.range(0, after.length)
                .mapToDouble(i -> Math.abs(after[i] - CURVES.apply(i % 4, before[i])))
                .max()
                .orElseThrow())
        .isLessThan(0.01);
  }

  @Test
  void theCommandsCorrectionServesArgyllLittleCmsAndLookup(@TempDir Path folder)
      throws IOException {
    Path cal = folder.resolve("today.cal");
    Path link = folder.resolve("today.icc");
    var json =
        JsonParser.parseString(
            Run.inkwright(
                    "tone",
                    Needs.data("measurements/R2_11-4-23_lam.txt"),
                    "--reference",
                    Needs.data("measurements/R2_11-4-23.txt"),
                    "-o",
                    cal,
                    "-o",
                    link,
                    "--json")
                .ok());
    var cyan = json.getAsJsonObject().getAsJsonArray("channels").get(0).getAsJsonObject();
    assertThat(cyan.getAsJsonArray("kappa").size())
        .isEqualTo(cyan.getAsJsonArray("input").size())
        .isEqualTo(22);
    double half = ToneCurves.read(cal).apply(0, 0.5);
    assertThat(half).as("lamination adds dot gain").isBetween(0.35, 0.47);
    Run.program("applycal", cal, Needs.sample("proof.icc"), folder.resolve("calibrated.icc")).ok();
    float[] inks = new float[4];
    Profiles.littleCms(
        List.of(ColorProfile.read(link)),
        Intent.PERCEPTUAL,
        LittleCms.UNOPTIMIZED,
        PixelFormat.CMYK_FLOAT,
        new float[] {0.5f, 0, 1, 0},
        PixelFormat.CMYK_FLOAT,
        inks,
        1);
    assertThat(inks).containsExactly(new float[] {(float) half, 0, 1, 0}, within(1e-4f));
    assertThat(
            Run.inkwright(
                    Map.of(),
                    "50 0 0 0",
                    "lookup",
                    "--from",
                    Needs.sample("proof.icc"),
                    "--to",
                    Needs.sample("proof.icc"),
                    "--curves",
                    cal)
                .number(""))
        .isCloseTo(100 * half, within(0.01));
  }
}
