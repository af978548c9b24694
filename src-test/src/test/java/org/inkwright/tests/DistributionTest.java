package org.inkwright.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.inkwright.PixelFormat;
import org.inkwright.imaging.ImageFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The zip, as a user unpacks it. */
class DistributionTest {
  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws IOException {
    Path zip = Needs.ROOT.resolve("cli/target/inkwright.zip");
    Needs.that(Files.exists(zip), "the distribution that mvn package builds");
    Run.program("unzip", "-q", zip, "-d", folder.resolve("with two spaces")).ok();
    home = folder.resolve("with two spaces/inkwright");
    // The launcher would archive classes in the background, and that would outlive the test.
    Files.writeString(home.resolve("lib/share-classes"), "");
  }

  @Test
  void itRunsThroughALinkFromAnotherFolder() throws IOException {
    Files.createSymbolicLink(
        folder.resolve("ink"), folder.relativize(home.resolve("bin/inkwright")));
    Run.program(
            "sh",
            "-c",
            "cd \"$1\" && ../../../ink convert coffee.png 'the result.tif' --to proof.icc",
            "sh",
            home.resolve("samples"))
        .ok();
    assertThat(ImageFile.open(home.resolve("samples/the result.tif")).format())
        .isEqualTo(PixelFormat.CMYK_8);
  }

  @Test
  void everyOtherPartysJarHasItsLicence() throws IOException {
    try (Stream<Path> files = Files.list(home.resolve("lib"))) {
      List<String> jars =
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> name.matches("(?!(cli|engine|gpu|imaging|kernels)\\.).*\\.jar"))
              .toList();
      assertThat(jars).isNotEmpty();
      assertThat(Files.readString(home.resolve("THIRD-PARTY-LICENSES.txt"))).contains(jars);
    }
  }

  @Test
  void bashCompletesCommandsAndOptions() {
    String script =
        ". \"$1\"; COMP_LINE=$2; COMP_WORDS=($2); COMP_CWORD=$((${#COMP_WORDS[@]} - 1));"
            + " _complete_inkwright; echo \"${COMPREPLY[@]}\"";
    Path completion = home.resolve("completion/inkwright.bash");
    assertThat(Run.program("bash", "-c", script, "bash", completion, "inkwright sep").ok())
        .isEqualTo("separate\n");
    assertThat(
            Run.program("bash", "-c", script, "bash", completion, "inkwright convert --dit").ok())
        .isEqualTo("--dither\n");
    assertThat(
            Run.program("bash", "-c", script, "bash", completion, "inkwright convert --intent pe")
                .ok())
        .isEqualTo("perceptual\n");
  }

  @Test
  void everyCommandsHelpHasAnExample() {
    List<String> commands =
        Pattern.compile("(?m)^  ([a-z]+)  ")
            .matcher(Run.inkwright("--help").ok())
            .results()
            .map(found -> found.group(1))
            .toList();
    assertThat(commands).contains("convert", "tone");
    for (String command : commands) {
      assertThat(Run.inkwright(command, "--help").ok())
          .containsPattern("Example: .*inkwright " + command);
    }
  }

  @Test
  void theReadmesExampleRunsOnTheModulePath() throws IOException {
    String source = ExamplesTest.examples().findFirst().orElseThrow().getPayload();
    Path main = Files.writeString(folder.resolve("Paper.java"), "package demo;\n" + source);
    Path module =
        Files.writeString(
            folder.resolve("module-info.java"), "module demo { requires org.inkwright.engine; }");
    String script =
        "cd \"$1\" && path=$(printf %s: lib/engine.jar lib/kernels.jar lib/jspecify.jar"
            + " lib/ejml*.jar lib/hipparchus*.jar)demo"
            + " && \"$JAVA_HOME/bin/javac\" -p \"$path\" -d demo \"$2\" \"$3\""
            + " && \"$JAVA_HOME/bin/java\" --add-modules jdk.incubator.vector -p \"$path\" -m"
            + " demo/demo.Paper";
    assertThat(Run.program("sh", "-c", script, "sh", home, module, main).ok())
        .isEqualTo("[0, 0, 0, 0]\n");
  }
}
