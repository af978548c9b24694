package org.inkwright.internal.gpu.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The functions of {@code library.cl}: one to a paragraph, each after those that it calls. */
final class Library {
  private static final Pattern DEFINITION = Pattern.compile("static inline \\w+ (\\w+)\\(");
  private static final List<String> FUNCTIONS = List.of(read().strip().split("\\R\\R"));

  private Library() {}

  /** The functions that a text calls, directly or not. */
  static String calledBy(String text) {
    StringBuilder needed = new StringBuilder();
    for (int i = FUNCTIONS.size() - 1; i >= 0; i--) {
      Matcher definition = DEFINITION.matcher(FUNCTIONS.get(i));
      if (definition.find()) {
        String call = definition.group(1) + "(";
        if (text.contains(call) || needed.indexOf(call) >= 0) {
          needed.insert(0, FUNCTIONS.get(i) + "\n\n");
        }
      }
    }
    return needed.toString();
  }

  private static String read() {
    try (InputStream in = Objects.requireNonNull(Library.class.getResourceAsStream("library.cl"))) {
      return new String(in.readAllBytes(), StandardCharsets.US_ASCII);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
