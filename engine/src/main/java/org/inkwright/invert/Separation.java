package org.inkwright.invert;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** How colours are shared out among inks. Amounts are in solids: 3 is 300%. Immutable. */
public final class Separation {
  /** Nothing chosen: a model gets the defaults, and an ICC profile keeps its own separation. */
  public static final Separation DEFAULT =
      new Separation(
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          Optional.empty(),
          OptionalDouble.empty(),
          OptionalInt.empty(),
          OptionalDouble.empty());

  /** The most inks that a printer can have. */
  private static final int MOST_INKS = 8;

  private final OptionalDouble inkLimit;
  private final OptionalDouble blackLimit;
  private final Optional<BlackGeneration> black;
  private final OptionalDouble extraInkStart;
  private final OptionalInt maxInks;
  private final OptionalDouble perceptualStrength;

  private Separation(
      OptionalDouble inkLimit,
      OptionalDouble blackLimit,
      Optional<BlackGeneration> black,
      OptionalDouble extraInkStart,
      OptionalInt maxInks,
      OptionalDouble perceptualStrength) {
    this.inkLimit = inkLimit;
    this.blackLimit = blackLimit;
    this.black = black;
    this.extraInkStart = extraInkStart;
    this.maxInks = maxInks;
    this.perceptualStrength = perceptualStrength;
  }

  /**
   * The same with a limit on all inks together. Without one, a model gets the most that its chart
   * had, and with four inks or more, at most 3.
   */
  public Separation withInkLimit(double solids) {
    OptionalDouble limit = OptionalDouble.of(within("the ink limit", solids, 1, MOST_INKS));
    return new Separation(limit, blackLimit, black, extraInkStart, maxInks, perceptualStrength);
  }

  /** The same with a limit on black; 1 by default. */
  public Separation withBlackLimit(double amount) {
    OptionalDouble limit = OptionalDouble.of(within("the black limit", amount, 0, 1));
    return new Separation(inkLimit, limit, black, extraInkStart, maxInks, perceptualStrength);
  }

  /** The same with other black generation than {@link BlackGeneration#MEDIUM}. */
  public Separation withBlack(BlackGeneration generation) {
    return new Separation(
        inkLimit, blackLimit, Optional.of(generation), extraInkStart, maxInks, perceptualStrength);
  }

  /**
   * The same with inks past CMYK coming in at another share of their solids' chroma than 0.1. At 1
   * they print only where no other inks can.
   */
  public Separation withExtraInkStart(double share) {
    OptionalDouble start = OptionalDouble.of(within("the extra inks' start", share, 0, 1));
    return new Separation(inkLimit, blackLimit, black, start, maxInks, perceptualStrength);
  }

  /**
   * The same with a cap, from 1 to 8, on how many inks print in any one colour. Without one,
   * profiles and transforms use up to 5, and spectral matching uses as many as it likes.
   */
  public Separation withMaxInks(int count) {
    if (count < 1 || count > MOST_INKS) {
      throw new IllegalArgumentException(
          "the most inks in a colour must be from 1 to " + MOST_INKS + ", not " + count);
    }
    return new Separation(
        inkLimit, blackLimit, black, extraInkStart, OptionalInt.of(count), perceptualStrength);
  }

  /**
   * The same with another strength than 0.5 for the perceptual intent's compression. At 0, colours
   * outside the gamut are clipped. Towards 1, more of their detail is kept, and colours inside the
   * gamut give up more chroma to make room for it.
   */
  public Separation withPerceptualStrength(double strength) {
    OptionalDouble chosen = OptionalDouble.of(within("the perceptual strength", strength, 0, 1));
    return new Separation(inkLimit, blackLimit, black, extraInkStart, maxInks, chosen);
  }

  /** The limit on all inks together, if one was chosen. */
  public OptionalDouble inkLimit() {
    return inkLimit;
  }

  /** The limit on black, if one was chosen. */
  public OptionalDouble blackLimit() {
    return blackLimit;
  }

  /** The black generation, if one was chosen. */
  public Optional<BlackGeneration> black() {
    return black;
  }

  /** Where extra inks come in, if that was chosen. */
  public OptionalDouble extraInkStart() {
    return extraInkStart;
  }

  /** The cap on the inks in any one colour, if one was chosen. */
  public OptionalInt maxInks() {
    return maxInks;
  }

  /** The strength of the perceptual intent's compression, if one was chosen. */
  public OptionalDouble perceptualStrength() {
    return perceptualStrength;
  }

  static double within(String what, double value, int min, int max) {
    if (!(value >= min && value <= max)) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "%s must be from %d%% to %d%%, not %.1f%%",
              what,
              100 * min,
              100 * max,
              100 * value));
    }
    return value;
  }

  private List<Object> choices() {
    return List.of(inkLimit, blackLimit, black, extraInkStart, maxInks, perceptualStrength);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Separation that && choices().equals(that.choices());
  }

  @Override
  public int hashCode() {
    return choices().hashCode();
  }

  @Override
  public String toString() {
    return "Separation" + choices();
  }
}
