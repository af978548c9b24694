package org.inkwright.cli;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.inkwright.SampleType;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Makes the errors that end in exit status 2. */
final class Usage {
  private Usage() {}

  static ParameterException error(CommandSpec command, String problem) {
    return new ParameterException(command.commandLine(), problem);
  }

  /** Refuses any of some options that were given, since they would be passed over. */
  static void refuse(CommandSpec command, String because, String... options) {
    for (String option : options) {
      if (command.commandLine().getParseResult().hasMatchedOption(option)) {
        throw error(command, option + " does not go with " + because);
      }
    }
  }

  static SampleType sampleType(CommandSpec command, int bits) {
    return Stream.of(SampleType.values())
        .filter(type -> type.bits() == bits)
        .findFirst()
        .orElseThrow(() -> error(command, "--depth must be 8, 16 or 32, not " + bits));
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
