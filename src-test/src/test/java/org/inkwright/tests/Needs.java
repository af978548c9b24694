package org.inkwright.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.inkwright.Backend;
import org.inkwright.ColorProfile;
import org.inkwright.bench.peer.LittleCms;

/** What some tests need from outside the project. Without it they skip; under CI=true they fail. */
final class Needs {
  static final Path ROOT = Path.of(System.getProperty("inkwright.root")).toAbsolutePath();

  private Needs() {}

  static void that(boolean present, String what) {
    if ("true".equals(System.getenv("CI"))) {
      assertThat(present).as("CI needs " + what).isTrue();
    }
    assumeTrue(present, "needs " + what);
  }

  /** A file or folder of the public test data, which is kept beside the project. */
  static Path data(String name) {
    Path file = ROOT.resolve("../shared/data").resolve(name).normalize();
    that(Files.exists(file), "../shared/data/" + name);
    return file;
  }

  static ColorProfile profile(String name) {
    try {
      return ColorProfile.builtInNames().contains(name)
          ? ColorProfile.builtIn(name)
          : ColorProfile.read(data("profiles/" + name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Path sample(String name) {
    return ROOT.resolve("samples").resolve(name);
  }

  static void littleCms() {
    that(LittleCms.isInstalled(), "Little CMS (liblcms2-2)");
  }

  static void vectorBackend() {
    that(Backend.VECTOR.isAvailable(), "the vector backend: " + Backend.VECTOR.status());
  }

  static String program(String name) {
    that(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, name))),
        "the program " + name);
    return name;
  }
}
