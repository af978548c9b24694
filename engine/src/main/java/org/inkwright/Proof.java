package org.inkwright;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.inkwright.color.Lab;
import org.inkwright.internal.kernels.scalar.Evaluator;
import org.inkwright.internal.kernels.stage.LabConversion;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.kernels.stage.Pin;
import org.inkwright.internal.kernels.stage.Pipeline;
import org.inkwright.internal.kernels.stage.Stage;
import org.inkwright.internal.math.Lazy;
import org.inkwright.internal.transform.Conversion;
import org.inkwright.internal.transform.Endpoint;
import org.inkwright.internal.transform.Linker;
import org.inkwright.internal.transform.Rendering;
import org.inkwright.internal.transform.Stages;
import org.inkwright.invert.Separation;
import org.inkwright.io.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A printer to simulate on another device, such as a screen. Immutable. */
public final class Proof {
  /** Tables miss printable colours by up to about 2 ΔE76, so only more than this is a warning. */
  private static final double OUT_OF_GAMUT = 3;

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

  /** The same with one colour in place of all that the printer misses by more than 3 ΔE76. */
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

  /** On from a leg that ends at the printer. A table would blur a warning's edges. */
  Route route(Leg toPrinter, ColorProfile target) {
    Route first = toPrinter.route();
    Supplier<ColorProfile> tables =
        () ->
            first
                .targetProfile()
                .get()
                .orElseThrow(
                    () ->
                        new InvalidInputException(
                            printer.name(), "to proof a single ink, make its profile first"));
    Lazy<Route> second =
        new Lazy<>(
            () ->
                new Leg(
                        tables.get(),
                        List.of(),
                        target,
                        paper ? Intent.ABSOLUTE : Intent.RELATIVE,
                        true,
                        Separation.DEFAULT,
                        Set.of(),
                        toPrinter.gamutSource(),
                        toPrinter.cache(),
                        toPrinter.backend())
                    .route());
    UnaryOperator<Conversion> mark =
        shown ->
            warning == null
                ? shown
                : warn(shown, toPrinter, tables.get().endpoint(), target, warning);
    return new Route(
        first.source(),
        target,
        target.channels(),
        first.intent(),
        new Lazy<>(() -> mark.apply(chain(first.exact().get(), second.get().exact().get()))),
        new Lazy<>(() -> mark.apply(chain(first.quick().get(), second.get().quick().get()))),
        () -> second.get().targetProfile().get(),
        warning == null,
        first.unsettled());
  }

  private static Conversion chain(Conversion first, Conversion second) {
    Pin white = first.exact().pin();
    Pin pin =
        white == null
            ? null
            : new Pin(white.input(), new Evaluator(second.exact()).apply(white.output()));
    List<Stage> stages = Stages.join(first.exact().stages(), second.exact().stages());
    return new Conversion(
        first.source(),
        second.target(),
        new Pipeline(first.source().count(), stages, pin),
        first.linearSource());
  }

  private static Conversion warn(
      Conversion shown, Leg leg, Endpoint press, ColorProfile target, Lab color) {
    int inputs = shown.source().count();
    List<Stage> toLab = List.of(LabConversion.XYZ_TO_LAB);
    List<Stage> roundTrip =
        Stages.join(
            press.fromXyz(Rendering.COLORIMETRIC), press.toXyz(Rendering.COLORIMETRIC), toLab);
    // A step at the threshold: 1 below it, and 0 from just above.
    Matrix step = new Matrix(new double[] {-100}, new double[] {100 * OUT_OF_GAMUT * OUT_OF_GAMUT});
    List<Stage> printable =
        Stages.join(
            Linker.wanted(
                leg.source().endpoint(),
                leg.effects(),
                press,
                Rendering.COLORIMETRIC,
                leg.scaling()),
            Stages.squaredDistance(3, toLab, roundTrip),
            List.of(step, Stages.clamp(1)));
    double[] alarm =
        ColorTransform.from(ColorProfile.lab()).to(target).build().apply(color.toArray());
    return shown.with(
        Stages.blend(
            inputs,
            shown.exact().stages(),
            List.of(new Matrix(new double[alarm.length * inputs], alarm)),
            printable));
  }
}
