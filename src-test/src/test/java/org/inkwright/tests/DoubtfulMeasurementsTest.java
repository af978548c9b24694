package org.inkwright.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.inkwright.ColorProfile;
import org.inkwright.ColorTransform;
import org.inkwright.Intent;
import org.inkwright.color.Channels;
import org.inkwright.color.Lab;
import org.inkwright.measure.Charts;
import org.inkwright.measure.Measurements;
import org.inkwright.measure.Patch;
import org.inkwright.measure.ToneCurves;
import org.inkwright.model.ModelKind;
import org.inkwright.model.PrinterModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands make of measurements that are misread, calibrated or labelled for others. */
class DoubtfulMeasurementsTest {
  private static final DoubleUnaryOperator CURVE = amount -> Math.pow(amount, 0.7);

  @TempDir private Path folder;

  private static Measurements press() throws IOException {
    return PrinterModel.fit(Measurements.read(Needs.sample("FOGRA39L.ti3")), ModelKind.YNSN)
        .predict(Charts.spaceFilling(Channels.CMYK, 150, 4));
  }

  @Test
  void aCalibratedProfileKeepsItsCurvesAndCountsInkAfterThem() throws IOException {
    ToneCurves curves = ToneCurves.of(Channels.CMYK, Collections.nCopies(4, CURVE));
    Path data = Files.writeString(folder.resolve("chart.ti3"), press().toCgats() + curves.toCal());
    Path icc = folder.resolve("press.icc");
    Run run = Run.inkwright("profile", data, "--ink-limit", 260, "-o", icc);
    assertThat(run.number("fit error\\s+metric\\s+dE00\\s+mean\\s+")).isLessThan(0.5);

    ColorProfile profile = ColorProfile.read(icc);
    ColorTransform separate =
        ColorTransform.from(ColorProfile.lab()).to(profile).intent(Intent.RELATIVE).build();
    ColorTransform print =
        ColorTransform.from(profile).to(ColorProfile.lab()).intent(Intent.RELATIVE).build();
    assertThat(Arrays.stream(separate.apply(0, 0, 0)).map(CURVE).sum()).isBetween(2.5, 2.605);
    assertThat(print.apply(separate.apply(60, 20, -10)))
        .containsExactly(new double[] {60, 20, -10}, within(0.5));

    Path cal = folder.resolve("found.cal");
    Run.program("extractttag", "-c", icc, cal).ok();
    assertThat(ToneCurves.read(cal).apply(2, 0.5))
        .isCloseTo(CURVE.applyAsDouble(0.5), within(1e-4));
  }

  @Test
  void patchesThatAreLeftOutAreScoredApart() throws IOException {
    Measurements good = press();
    List<Patch> patches = new ArrayList<>(good.patches());
    patches.set(99, new Patch("100", "", patches.get(99).device(), new Lab(70, -80, 80), null));
    Path data = Files.writeString(folder.resolve("chart.ti3"), good.withPatches(patches).toCgats());
    Run run = Run.inkwright("fit", data, "-o", folder.resolve("press.model"));
    assertThat(run.err()).contains("patch 100 looks misread");
    assertThat(run.number("dE00, all\\s+149(?:\\s+[\\d.]+){4}\\s+")).isLessThan(1);
    assertThat(run.number("dE00, left out\\s+1\\s+")).isGreaterThan(10);
  }

  @Test
  void aRelativeCacheHomeIsIgnored() throws IOException {
    Path data = Files.writeString(folder.resolve("chart.ti3"), press().toCgats());
    Map<String, String> environment =
        Map.of("XDG_CACHE_HOME", "target/relative", "HOME", folder.toString(), "LOCALAPPDATA", "");
    Run.inkwright(environment, "0 0 0 0\n", "lookup", "--from", data, "--to", "lab").ok();
    Path caches =
        folder.resolve(
            System.getProperty("os.name").startsWith("Mac") ? "Library/Caches" : ".cache");
    assertThat(caches.resolve("inkwright")).isNotEmptyDirectory();
  }

  @Test
  void predictionsForFiveInksHaveArgyllsLetters() throws IOException {
    Measurements chart = Charts.spaceFilling(Channels.inks(5), 120, 5);
    List<Patch> patches =
        chart.patches().stream()
            .map(
                p ->
                    new Patch(
                        p.id(),
                        "",
                        p.device(),
                        new Lab(95 - 15 * Arrays.stream(p.device()).sum(), 0, 0),
                        null))
            .toList();
    Path model = folder.resolve("press.model");
    PrinterModel.fit(chart.withPatches(patches), ModelKind.YNSN).write(model);
    Path list = Files.writeString(folder.resolve("chart.ti1"), Charts.toPatchList(chart));
    assertThat(Run.inkwright("predict", model, list).ok())
        .contains("COLOR_REP \"CMYKO_LAB\"", "CMYKO_K CMYKO_O");
  }
}
