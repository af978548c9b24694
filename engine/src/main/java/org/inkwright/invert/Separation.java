package org.inkwright.invert;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** How colours are shared out among inks. Amounts are in solids: 3 is 300%. Immutable. */
public final class Separation {
  /** Nothing chosen: a model gets the defaults, and an ICC profile keeps its own separation. */
  public static final Separation DEFAULT =
      new Separation(
          OptionalDouble.empty(), OptionalDouble.empty(), Optional.empty(), OptionalDouble.empty());

  private final OptionalDouble inkLimit;
  private final OptionalDouble blackLimit;
  private final Optional<BlackGeneration> black;
  private final OptionalDouble extraInkStart;

  private Separation(
      OptionalDouble inkLimit,
      OptionalDouble blackLimit,
      Optional<BlackGeneration> black,
      OptionalDouble extraInkStart) {
    this.inkLimit = inkLimit;
    this.blackLimit = blackLimit;
    this.black = black;
    this.extraInkStart = extraInkStart;
  }

  /**
   * The same with a limit on all inks together. Without one, a model gets the most that its chart
   * had, and with four inks or more, at most 3.
   */
  public Separation withInkLimit(double solids) {
    return new Separation(
        OptionalDouble.of(within("the ink limit", solids, 1, 8)), blackLimit, black, extraInkStart);
  }

  /** The same with a limit on black; 1 by default. */
  public Separation withBlackLimit(double amount) {
    return new Separation(
        inkLimit, OptionalDouble.of(within("the black limit", amount, 0, 1)), black, extraInkStart);
  }

  /** The same with other black generation than {@link BlackGeneration#MEDIUM}. */
  public Separation withBlack(BlackGeneration generation) {
    return new Separation(inkLimit, blackLimit, Optional.of(generation), extraInkStart);
  }

  /**
   * The same with inks past CMYK coming in at another share of their solids' chroma than 0.1. At 1
   * they print only where no other inks can.
   */
  public Separation withExtraInkStart(double share) {
    return new Separation(
        inkLimit,
        blackLimit,
        black,
        OptionalDouble.of(within("the extra inks' start", share, 0, 1)));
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
    return List.of(inkLimit, blackLimit, black, extraInkStart);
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
