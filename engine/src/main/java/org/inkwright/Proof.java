package org.inkwright;

import java.util.Objects;
import java.util.Optional;
import org.inkwright.color.Lab;
import org.jspecify.annotations.Nullable;

/** A printer to simulate on another device, such as a screen. Immutable. */
public final class Proof {
  /** A green that no printer comes near. */
  private static final Lab ALARM = new Lab(87.82, -79.27, 80.99);

  private final ColorProfile printer;
  private final boolean paper;
  private final @Nullable Lab warning;

  private Proof(ColorProfile printer, boolean paper, @Nullable Lab warning) {
    this.printer = Objects.requireNonNull(printer);
    this.paper = paper;
    this.warning = warning;
  }

  /** Shows a printer's colours with its paper as white, and its black as black. */
  public static Proof of(ColorProfile printer) {
    return new Proof(printer, false, null);
  }

  /** The same with the paper and the black as they measure. */
  public Proof withPaper() {
    return new Proof(printer, true, warning);
  }

  /** The same with bright green in place of all that the printer misses by more than 3 ΔE76. */
  public Proof withGamutWarning() {
    return withGamutWarning(ALARM);
  }

  /** The same with a given colour in place of all that the printer misses by more than 3 ΔE76. */
  public Proof withGamutWarning(Lab color) {
    return new Proof(printer, paper, Objects.requireNonNull(color));
  }

  ColorProfile printer() {
    return printer;
  }

  boolean showsPaper() {
    return paper;
  }

  Optional<Lab> warning() {
    return Optional.ofNullable(warning);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Proof that
        && printer.equals(that.printer)
        && paper == that.paper
        && warning().equals(that.warning());
  }

  @Override
  public int hashCode() {
    return Objects.hash(printer, paper, warning);
  }
}
