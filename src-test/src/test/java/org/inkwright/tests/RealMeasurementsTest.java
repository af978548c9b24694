package org.inkwright.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inkwright.Backend;
import org.inkwright.ColorProfile;
import org.inkwright.ColorTransform;
import org.inkwright.Intent;
import org.inkwright.PixelFormat;
import org.inkwright.color.DeltaE;
import org.inkwright.color.Lab;
import org.inkwright.measure.Measurements;
import org.inkwright.measure.Patch;
import org.inkwright.measure.ReadOptions;
import org.inkwright.model.Accuracy;
import org.inkwright.model.ModelKind;
import org.inkwright.model.PrinterModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RealMeasurementsTest {
  @Test
  void ciede2000MatchesAllOfSharmasPairs() throws IOException {
    List<double[]> pairs =
        Files.readAllLines(Needs.data("measurements/ciede2000_test_data.txt")).stream()
            .filter(line -> !line.startsWith("#"))
            .map(
                line ->
                    Stream.of(line.strip().split("\\s+"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
            .toList();
    assertThat(pairs)
        .hasSize(34)
        .allSatisfy(
            row ->
                assertThat(
                        DeltaE.CIEDE2000.between(
                            new Lab(row[2], row[3], row[4]), new Lab(row[17], row[18], row[19])))
                    .isCloseTo(row[15], within(5.1e-5)));
  }

  @ParameterizedTest
  @CsvSource({
    "measurements/o957_M2.txt, 957, RGB, 36",
    "measurements/FOGRA51_Spectral.txt, 1617, CMYK, 36",
    "measurements/R2_11-4-23.txt, 1617, CMYK, 36",
    "measurements/excel_roundtrip_POPS_i1pro2.cgats, 800, RGB, 36",
    "measurements/cmyk_lab_spaces_CGATS.17.txt, 432, CMYK, 0",
    "measurements/colorport_1patch.txt, 1, CMYK, 36",
    "measurements/multitable_display_A70.ti3, 57, RGB, 0",
    "measurements/7clr_chart_only_XGAMUNT.txt, 3024, 7-ink, 0",
    "measurements/CC_Avg30_spectrum_CGATS.txt, 24, none, 36",
    "measurements/ccsg_ref-new.cie, 140, none, 36",
    "measurements/Dupont.txt, 120, none, 171",
    "profiles/SWOP2013C3_CRPC5.icc, 1617, CMYK, 0",
    "profiles/Ref-ECG-CMYKOGV_FOGRA55_TAC300.icc, 4884, 7-ink, 0"
  })
  void instrumentsFilesAreReadWhole(String file, int patches, String channels, int bands)
      throws IOException {
    assertThat(Measurements.read(Needs.data(file)).details())
        .containsEntry("patches", patches)
        .containsEntry("colorSpace", channels)
        .containsEntry("bands", bands);
  }

  @Test
  void colorsFromSpectraAgreeWithTheInstrumentsOwn() throws IOException {
    Path file = Needs.data("measurements/o957_M2.txt");
    byte[] labOnly =
        Files.readString(file).replace("SPECTRAL_NM", "UNUSED_").getBytes(StandardCharsets.UTF_8);
    List<Patch> theirs = Measurements.parse(labOnly, "Lab", ReadOptions.DEFAULT).patches();
    List<Patch> ours = Measurements.read(file).patches();
    assertThat(theirs.get(0).spectrum()).isEmpty();
    for (int i = 0; i < ours.size(); i++) {
      assertThat(
              DeltaE.CIEDE2000.between(
                  theirs.get(i).lab().orElseThrow(), ours.get(i).lab().orElseThrow()))
          .isLessThan(0.15);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "fogra39, auto, 0.085",
    "fogra39-small, auto, 0.18",
    "proof, auto, 0.50",
    "canon, auto, 0.43",
    "fogra55, auto, 0.33",
    "seven-ink, auto, 0.37",
    "proof, ynsn, 1.14",
    "proof, cellular-ynsn, 0.64"
  })
  void modelsReachTheirAccuracyOnPatchesThatTheyHaveNotSeen(
      String split, String kind, double limit) {
    PrinterModel model =
        kind.equals("auto")
            ? Splits.model(split)
            : PrinterModel.fit(Splits.training(split), ModelKind.named(kind));
    assertThat(Accuracy.of(model, Splits.test(split), DeltaE.CIEDE2000).all().mean())
        .isLessThanOrEqualTo(limit);
  }

  /** The chart has C+M, C+Y, M+Y, C+O and O+G only as traces. Its darkest patch has an L* of 9. */
  @Test
  void solidOverprintsThatTheSevenInkChartLacksAreNeitherLighterThanTheirInksNorBlack() {
    PrinterModel model = Splits.model("seven-ink");
    int black = 3;
    for (int solids = 1; solids < 1 << 7; solids++) {
      if (Integer.bitCount(solids) > 3) {
        continue;
      }
      double lightness = lightnessOfSolids(model, solids);
      assertThat(lightness).isGreaterThan(4.5);
      for (int ink = 0; ink < 7; ink++) {
        // The chart has no solid black, so that the model's is uncertain too.
        double allowance = (solids >> black & 1) == 1 ? 11 : 3;
        assertThat(lightness)
            .isLessThan(lightnessOfSolids(model, solids & ~(1 << ink)) + allowance);
      }
    }
  }

  private static double lightnessOfSolids(PrinterModel model, int solids) {
    return model.predict(IntStream.range(0, 7).mapToDouble(ink -> solids >> ink & 1).toArray()).l();
  }

  @ParameterizedTest
  @ValueSource(strings = {"fogra39", "proof", "canon"})
  void misreadPatchesAreNamedAndDoNoHarm(String split) {
    Measurements clean = Splits.training(split);
    List<Patch> patches = new ArrayList<>(clean.patches());
    List<Patch> swapped = new ArrayList<>();
    for (int row = 100; row < 900; row += 100) {
      Patch other = clean.patches().get(row + 37);
      swapped.add(
          new Patch(
              "x" + row,
              "",
              patches.get(row).device(),
              other.lab().orElseThrow(),
              other.spectrum().orElse(null)));
      patches.set(row, swapped.get(swapped.size() - 1));
    }
    PrinterModel model = PrinterModel.fit(clean.withPatches(patches));
    assertThat(model.misreadPatches()).containsAll(swapped).hasSizeLessThan(swapped.size() + 4);
    ToDoubleFunction<PrinterModel> error =
        fitted -> Accuracy.of(fitted, Splits.test(split), DeltaE.CIEDE2000).all().mean();
    assertThat(error.applyAsDouble(model))
        .isLessThan(error.applyAsDouble(Splits.model(split)) + 0.015);
  }

  /** Up to four inks, the vector backend runs a spline in place of the model. */
  @ParameterizedTest
  @CsvSource({"fogra39, 0.1", "proof, 0.1", "canon, 0.1", "seven-ink, 0.02"})
  void autoGivesNearlyTheSameColorsOnVectors(String split, double most) {
    int count = 3000;
    Needs.vectorBackend();
    PrinterModel model = Splits.model(split);
    int inks = model.channels().count();
    float[] device = Profiles.colors(count, inks);
    float[] lab = new float[3 * count];
    ColorTransform.from(model.toProfile())
        .to(ColorProfile.lab())
        .intent(Intent.ABSOLUTE)
        .backend(Backend.VECTOR)
        .build()
        .converter(Profiles.floats(model.channels()), PixelFormat.LAB_FLOAT)
        .convert(device, 0, lab, 0, count);
    DoubleSummaryStatistics errors =
        IntStream.range(0, count)
            .mapToDouble(
                i ->
                    DeltaE.CIEDE2000.between(
                        model.predict(Profiles.pixel(device, i, inks)),
                        Lab.of(Profiles.pixel(lab, i, 3))))
            .summaryStatistics();
    assertThat(errors.getAverage()).isLessThan(most / 5);
    assertThat(errors.getMax()).isLessThan(most);
  }
}
