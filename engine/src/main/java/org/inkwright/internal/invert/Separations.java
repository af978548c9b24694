package org.inkwright.internal.invert;

import org.inkwright.color.Channels;
import org.inkwright.invert.Separation;
import org.inkwright.io.InvalidInputException;

/** What a user's {@link Separation} means for a printer. */
public final class Separations {
  private Separations() {}

  /** The most black that the limit and the black generation allow. */
  public static double mostBlack(Separation separation) {
    boolean none = separation.black().filter(generation -> generation.start() == 1).isPresent();
    return none ? 0 : separation.blackLimit().orElse(1);
  }

  /**
   * Checks that a printer would pass over none of the choices.
   *
   * @param name what to call the printer in the error
   * @throws InvalidInputException if it lacks the inks for one
   */
  public static void requireSuits(Separation separation, Channels channels, String name) {
    String problem = "";
    if (separation.inkLimit().isPresent() && !channels.family().isInk()) {
      problem = "an ink limit needs inks";
    } else if ((separation.black().isPresent() || separation.blackLimit().isPresent())
        && channels.count() < 4) {
      problem = "black generation and a black limit need four inks or more";
    } else if (separation.extraInkStart().isPresent() && channels.count() < 5) {
      problem = "it has no extra inks";
    } else if (separation.maxInks().isPresent() && !channels.family().isInk()) {
      problem = "a cap on the inks in a colour needs inks";
    }
    if (!problem.isEmpty()) {
      throw new InvalidInputException(name, "it is " + channels + ", and " + problem);
    }
  }
}
