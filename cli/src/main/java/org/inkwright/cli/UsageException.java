package org.inkwright.cli;

/** A command line that asks for something impossible. It ends in exit status 2. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UsageException(String problem) {
    super(problem);
  }
}
