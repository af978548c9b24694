package org.inkwright.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.util.List;

/** The standard streams: results go out, and everything else goes to the error stream. */
record Terminal(InputStream in, PrintWriter out, PrintWriter err) {
  void note(String message) {
    err.println("inkwright: " + printable(message));
  }

  void warn(List<String> warnings) {
    warnings.forEach(warning -> note("warning: " + warning));
  }

  /** Text from files must not carry control codes to the screen. */
  static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
