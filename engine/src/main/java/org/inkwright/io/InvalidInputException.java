package org.inkwright.io;

/**
 * A profile, image or other input is damaged, or does not suit what was asked of it. The message
 * names the input, the place in it and the cause, and is fit to show to a user.
 */
public final class InvalidInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The message without the input's name. */
  private final String problem;

  /**
   * Reports a fault.
   *
   * @param input the file or other input at fault
   * @param problem where in it, and what is wrong
   */
  public InvalidInputException(String input, String problem) {
    super(input + ": " + problem);
    this.problem = problem;
  }

  /** Reports a fault that a library found. */
  public InvalidInputException(String input, String problem, Throwable cause) {
    super(input + ": " + problem, cause);
    this.problem = problem;
  }

  /** The place and the cause, without the input's name. */
  public String problem() {
    return problem;
  }
}
