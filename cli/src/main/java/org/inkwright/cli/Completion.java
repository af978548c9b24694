package org.inkwright.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Writes the distribution's completion script for bash and zsh, as part of the build. */
final class Completion {
  private Completion() {}

  /** Writes it to the file that it is given. */
  public static void main(String[] arguments) throws IOException {
    CommandLine grammar = Inkwright.grammar();
    Files.writeString(Path.of(arguments[0]), AutoComplete.bash("inkwright", grammar));
  }
}
