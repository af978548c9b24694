package org.inkwright;

import java.util.List;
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

/** Chains the two legs of a {@link Proof}. */
final class ProofRoute {
  /** Tables miss printable colours by up to about 2 ΔE76, so only more than this is a warning. */
  private static final double OUT_OF_GAMUT = 3;

  private ProofRoute() {}

  /** On from a leg that ends at the printer. A table would blur a warning's edges. */
  static Route of(Proof proof, Leg toPrinter, ColorProfile target) {
    Optional<Lab> warning = proof.warning();
    Route first = toPrinter.route();
    Supplier<ColorProfile> tables =
        () ->
            first
                .targetProfile()
                .get()
                .orElseThrow(
                    () ->
                        new InvalidInputException(
                            proof.printer().name(),
                            "to proof a single ink, make its profile first"));
    Lazy<Route> second =
        new Lazy<>(
            () ->
                new Leg(
                        tables.get(),
                        List.of(),
                        target,
                        proof.showsPaper() ? Intent.ABSOLUTE : Intent.RELATIVE,
                        true,
                        Separation.DEFAULT,
                        Set.of(),
                        toPrinter.gamutSource(),
                        toPrinter.cache(),
                        toPrinter.backend())
                    .route());
    UnaryOperator<Conversion> mark =
        shown ->
            warning.isEmpty()
                ? shown
                : warn(shown, toPrinter, tables.get().endpoint(), target, warning.get());
    return new Route(
        first.source(),
        target,
        target.channels(),
        first.intent(),
        new Lazy<>(() -> mark.apply(chain(first.exact().get(), second.get().exact().get()))),
        new Lazy<>(() -> mark.apply(chain(first.quick().get(), second.get().quick().get()))),
        () -> second.get().targetProfile().get(),
        warning.isEmpty(),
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
