package org.inkwright.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles and runs each whole program in the docs. Each must print what its last comment says. */
class ExamplesTest {
  static Stream<Named<String>> examples() throws IOException {
    String text =
        Files.readString(Needs.ROOT.resolve("README.md"))
            + Files.readString(Needs.ROOT.resolve("docs/embedding.md"));
    return Pattern.compile("(?s)```java\n(import [^`]*?class (\\w+).*?)```")
        .matcher(text)
        .results()
        .map(found -> Named.of(found.group(2), found.group(1)));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void anExampleRuns(String source, @TempDir Path folder) throws IOException {
    Files.createSymbolicLink(folder.resolve("samples"), Needs.ROOT.resolve("samples"));
    Files.writeString(folder.resolve("Example.java"), source);
    Run run =
        Run.program(
            "sh",
            "-c",
            "cd \"$1\" && \"$JAVA_HOME/bin/java\" --add-modules jdk.incubator.vector"
                + " -Djava.awt.headless=true -cp \"$2\" Example.java",
            "sh",
            folder,
            System.getProperty("java.class.path"));
    assertThat(run.ok().strip())
        .isEqualTo(
            source.substring(source.lastIndexOf("// ") + 3).lines().findFirst().orElseThrow());
  }
}
