package org.inkwright.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The fuzzer's seeds, which must be read, and the inputs named "fault", which once showed one. */
class FuzzReplayTest {
  @ParameterizedTest
  @EnumSource(Parser.class)
  void seedsAreReadAndOldFaultsAreRefused(Parser parser) throws IOException {
    Path folder =
        Needs.ROOT
            .resolve("src-test/src/test/resources/fuzz")
            .resolve(parser.name().toLowerCase(Locale.ROOT));
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> inputs = files.toList();
      assertThat(inputs).isNotEmpty();
      for (Path input : inputs) {
        assertThat(parser.accepts(Files.readAllBytes(input)))
            .as(input.toString())
            .isEqualTo(!input.getFileName().toString().startsWith("fault"));
      }
    }
  }
}
