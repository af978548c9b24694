package org.inkwright.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.inkwright.Backend;
import org.inkwright.PixelFormat;
import org.inkwright.imaging.ImageFile;
import org.inkwright.measure.Measurements;
import org.inkwright.model.ModelKind;
import org.inkwright.model.PrinterModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The installed command, as its users see it. */
class CommandTest {
  private static final Path PHOTO = Needs.sample("coffee.png");
  private static final Path PRESS = Needs.sample("proof.icc");

  @TempDir Path folder;

  @Test
  void aSmallJobSaysThatItRanInPlainJavaWithNothingElseOnTheScreen() throws IOException {
    Needs.vectorBackend();
    Path out = folder.resolve("out.tif");
    Run run = Run.inkwright("convert", PHOTO, out, "--to", PRESS, "--verbose");
    assertThat(run.ok()).isEmpty();
    assertThat(run.err().lines())
        .singleElement()
        .asString()
        .endsWith("240,000 pixels: 100.0% on the plain loops");
    assertThat(ImageFile.open(out).format()).isEqualTo(PixelFormat.CMYK_8);
    assertThat(ImageFile.open(out).embeddedProfile().orElseThrow().iccBytes())
        .contains(Files.readAllBytes(PRESS));
  }

  @Test
  void solvingEachPixelShowsAGrowingBarOnATerminalAndThenClearsIt() throws IOException {
    Path model = folder.resolve("press.model");
    PrinterModel.fit(Measurements.read(PRESS), ModelKind.YNSN).write(model);
    Map<String, String> terminal = Map.of("JAVA_OPTS", "-Dinkwright.interactive=true");
    Run run =
        Run.inkwright(
            terminal, "", "convert", PHOTO, folder.resolve("out.tif"), "--exact", "--to", model);
    assertThat(run.ok()).isEmpty();
    assertThat(run.err())
        .containsSubsequence("preparing", "[#", ".] ", "[" + "#".repeat(25) + "] ", "\r\033[K");
  }

  @Test
  void aBackendThatIsNamedTakesEveryPixel() {
    Needs.vectorBackend();
    Run run =
        Run.inkwright(
            "convert",
            PHOTO,
            folder.resolve("out.tif"),
            "--to",
            PRESS,
            "-v",
            "--backend",
            "vector");
    run.ok();
    assertThat(run.err()).contains("100.0% on the vector loops");
  }

  @Test
  void withoutC2AutoSaysWhyOnceAndVectorFails() {
    Map<String, String> c1 = Map.of("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    Path out = folder.resolve("out.tif");
    Run.inkwright(c1, "", "convert", PHOTO, out, "--to", PRESS, "--backend", "vector")
        .failsWith(1, "C2");
    assertThat(out).doesNotExist();
    Run auto = Run.inkwright(c1, "", "convert", PHOTO, out, "--to", PRESS);
    auto.ok();
    assertThat(auto.err().lines()).singleElement().asString().contains("plain Java", "C2");
  }

  @Test
  void withoutTheIncubatorModuleTheReasonNamesTheFlag() {
    Path jars = Needs.ROOT.resolve("cli/target/inkwright/lib/*");
    Needs.that(Files.exists(jars.getParent()), "the distribution that mvn package builds");
    assertThat(Run.program("java", "-cp", jars, "org.inkwright.cli.Main", "backends").ok())
        .contains("--add-modules jdk.incubator.vector");
  }

  @Test
  void lookupPrintsNumbersOnlyInAnyLocale() {
    Run run =
        Run.inkwright(
            Map.of("JAVA_OPTS", "-Duser.language=de"),
            "255 255 255\n\n0, 0, 0\r\n",
            "lookup",
            "--from",
            "srgb",
            "--to",
            "xyz");
    assertThat(run.ok()).isEqualTo("96.4203 100.0000 82.4905\n0.0000 0.0000 0.0000\n");
  }

  @Test
  void compensationIsOnUnlessTurnedOff() {
    Function<String, Double> lightness =
        flag ->
            Double.valueOf(
                Run.inkwright(Map.of(), "0 0 0 100", "lookup", "--from", PRESS, "--to", "lab", flag)
                    .ok()
                    .split(" ")[0]);
    assertThat(lightness.apply("--intent=relative"))
        .isEqualTo(lightness.apply("--bpc"))
        .isLessThan(lightness.apply("--no-bpc"));
  }

  @Test
  void reportsComeAsJson() {
    var profile =
        JsonParser.parseString(Run.inkwright("inspect", PRESS, "--json").ok()).getAsJsonObject();
    assertThat(profile.get("colorSpace").getAsString()).isEqualTo("CMYK");
    var backends =
        JsonParser.parseString(Run.inkwright("backends", "--json").ok()).getAsJsonObject();
    assertThat(backends.get("auto").getAsString())
        .isEqualToIgnoringCase(Backend.AUTO.resolve().name());
  }

  @Test
  void badInputExitsWith1AndBadUsageWith2() {
    Path out = folder.resolve("out.tif");
    Run.inkwright("convert", PHOTO, out, "--to", "nothing.icc")
        .failsWith(1, "nothing.icc: no such file");
    Run.inkwright("convert", PHOTO, out, "--from", PRESS, "--to", "srgb")
        .failsWith(1, "coffee.png", "RGB", "CMYK");
    Run.inkwright(Map.of(), "1 2 3\n1 2\n", "lookup", "--from", "srgb", "--to", "lab")
        .failsWith(1, "line 2", "needs 3");
    Run.inkwright("convert", PHOTO, out).failsWith(2, "--to");
    Run.inkwright("convert", PHOTO, out, "--to", "srgb", "--depth", "12").failsWith(2, "--depth");
    Run.inkwright().failsWith(2, "convert");
    assertThat(folder).isEmptyDirectory();
  }
}
