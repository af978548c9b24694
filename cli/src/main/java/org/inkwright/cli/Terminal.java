package org.inkwright.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.inkwright.io.AtomicFile;
import org.inkwright.io.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The standard streams: results go out, and everything else goes to the error stream. */
record Terminal(
    InputStream in, OutputStream bytes, PrintWriter out, PrintWriter err, boolean interactive) {
  private static final String CLEAR_LINE = "\r\033[K";

  private static final int BAR = 25;

  void note(String message) {
    err.println((interactive ? CLEAR_LINE : "") + "inkwright: " + printable(message));
  }

  void warn(List<String> warnings) {
    warnings.forEach(warning -> note("warning: " + warning));
  }

  /** Shows a step in place of the last, if a person is watching. The empty string clears it. */
  void progress(String step) {
    if (interactive) {
      err.print(CLEAR_LINE + printable(step));
      err.flush();
    }
  }

  /** The same with a bar. */
  void progress(String step, int done, int all) {
    int filled = (int) (BAR * (long) done / all);
    progress(
        "["
            + "#".repeat(filled)
            + ".".repeat(BAR - filled)
            + "] "
            + step.substring(Math.max(0, step.length() - 50)));
  }

  /** Writes a result to a file, or with none, to standard output. */
  void write(String text, @Nullable Path file) throws IOException {
    if (file == null) {
      out.print(text);
    } else {
      AtomicFile.write(file, text.getBytes(StandardCharsets.UTF_8));
    }
  }

  /** Refuses to write a result over what it is made from: measurements cannot be made again. */
  static void requireApart(Path input, Path output) throws IOException {
    if (Files.exists(input) && Files.exists(output) && Files.isSameFile(input, output)) {
      throw new InvalidInputException(
          output.toString(), "it is an input, and would be overwritten");
    }
  }

  /** Text from files must not carry control codes to the screen. */
  static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
