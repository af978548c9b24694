package org.inkwright.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From a chart to a comparison, through the installed command. */
class ModelCommandsTest {
  private static final Path DATA = Needs.sample("FOGRA39L.ti3");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"gray", "rgb", "cmy", "cmyk", "2", "5", "6", "7", "8"})
  void printtargLaysOutOurCharts(String inks) {
    Run.inkwright("chart", "--inks", inks, "--patches", 120, "-o", folder.resolve("chart.ti1"))
        .ok();
    Run.program("printtarg", "-ii1", "-pA4", folder.resolve("chart")).ok();
    assertThat(folder.resolve("chart.ti2")).isNotEmptyFile();
  }

  @Test
  void argyllReadsOurPredictionsAndFindsTheErrorThatCheckReports() {
    Path model = folder.resolve("press.model");
    Path predicted = folder.resolve("predicted.ti3");
    Run.inkwright("fit", DATA, "--model", "poly3", "-o", model).ok();
    Run.inkwright("predict", model, DATA, "-o", predicted).ok();
    double ours =
        JsonParser.parseString(Run.inkwright("check", model, DATA, "--json").ok())
            .getAsJsonObject()
            .getAsJsonObject("all")
            .get("mean")
            .getAsDouble();
    assertThat(Run.program("colverify", "-k", DATA, predicted).number("Total errors.*avg = "))
        .isCloseTo(ours, within(0.005));
    assertThat(Run.inkwright(Map.of(), "0 0 0 0", "lookup", "--from", model, "--to", "srgb").ok())
        .isEqualTo("255.0000 255.0000 255.0000\n");
  }

  @Test
  void thePageStandsAloneAndEscapesNames() throws IOException {
    Path data = Files.copy(DATA, folder.resolve("a&<b>.ti3"));
    Path page = folder.resolve("page.html");
    assertThat(
            Run.inkwright(
                    "compare",
                    data,
                    "--models",
                    "poly3,poly4",
                    "--sizes",
                    "100,400",
                    "--html",
                    page)
                .ok())
        .contains("poly4", "cross-validation", "by number of training patches");
    assertThat(Files.readString(page))
        .contains("a&amp;&lt;b&gt;.ti3", "<svg")
        .doesNotContain("<b>", "src=", "href=");
  }

  @Test
  void aModelThatDoesNotApplyIsRefusedAndMeasurementsAreNeverOverwritten() throws IOException {
    Path data = Files.copy(DATA, folder.resolve("data.ti3"));
    Run.inkwright("fit", data, "--model", "gspls", "-o", folder.resolve("m"))
        .failsWith(1, "three-channel");
    Run.inkwright("fit", data, "--model", "best", "-o", folder.resolve("m"))
        .failsWith(2, "cellular-ynsn");
    Run.inkwright("fit", data, "-o", data).failsWith(1, "overwritten");
  }
}
