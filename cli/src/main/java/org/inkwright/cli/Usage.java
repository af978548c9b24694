package org.inkwright.cli;

import java.util.function.Supplier;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Makes the errors that end in exit status 2. */
final class Usage {
  private Usage() {}

  static ParameterException error(CommandSpec command, String problem) {
    return new ParameterException(command.commandLine(), problem);
  }

  /** Hands option values to the library, whose refusal of one is bad usage. */
  static <T> T check(CommandSpec command, Supplier<T> use) {
    try {
      return use.get();
    } catch (IllegalArgumentException e) {
      String prefix = e instanceof NumberFormatException ? "expected a number. " : "";
      throw error(command, prefix + e.getMessage());
    }
  }
}
