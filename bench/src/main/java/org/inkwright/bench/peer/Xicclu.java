package org.inkwright.bench.peer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** ArgyllCMS's inversion of a profile's forward table, as a process. */
public final class Xicclu {
  private Xicclu() {}

  /** Colours a second, less its time to start; or nothing, if it is not installed. */
  public static OptionalDouble speed(Path profile, float[] lab) throws IOException {
    int count = lab.length / 3;
    try {
      double one = seconds(profile, lab, 1);
      return OptionalDouble.of((count - 1) / (seconds(profile, lab, count) - one));
    } catch (IOException failure) {
      if (String.valueOf(failure.getMessage()).startsWith("Cannot run program")) {
        return OptionalDouble.empty();
      }
      throw failure;
    }
  }

  private static double seconds(Path profile, float[] lab, int count) throws IOException {
    Path colors = Files.createTempFile("inkwright", ".txt");
    try {
      Files.write(
          colors,
          IntStream.range(0, count)
              .mapToObj(i -> lab[3 * i] + " " + lab[3 * i + 1] + " " + lab[3 * i + 2])
              .toList());
      long start = System.nanoTime();
      Process process =
          new ProcessBuilder("xicclu", "-fif", "-ia", "-pl", "-l300", profile.toString())
              .redirectInput(colors.toFile())
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      if (process.onExit().join().exitValue() != 0) {
        throw new IOException("xicclu failed");
      }
      return (System.nanoTime() - start) / 1e9;
    } finally {
      Files.delete(colors);
    }
  }
}
