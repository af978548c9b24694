package org.inkwright.internal.model;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inkwright.internal.kernels.stage.Curve;
import org.inkwright.internal.kernels.stage.Curves;
import org.inkwright.internal.kernels.stage.Neugebauer;
import org.inkwright.internal.kernels.stage.Power;
import org.inkwright.internal.kernels.stage.Stage;
import org.inkwright.internal.math.Warp;

/**
 * A Yule-Nielsen Neugebauer model: reflectance^(1/n) is the area-weighted mean of its primaries'.
 *
 * @param dotGain the parameters of a {@link Warp} for each ink, from its amount to its coverage
 * @param mixing the primaries, already to the power of 1/n
 */
record Halftone(double n, double[] dotGain, Neugebauer mixing) {
  static Warp[] warps(double[] dotGain, int inks) {
    int each = dotGain.length / inks;
    return IntStream.range(0, inks)
        .mapToObj(ink -> new Warp(dotGain, ink * each, each))
        .toArray(Warp[]::new);
  }

  private List<Curve> curves() {
    return Stream.of(warps(dotGain, mixing.inputs())).map(Warp::toCurve).toList();
  }

  /** From inks to bands. */
  List<Stage> stages() {
    return List.of(new Curves(curves()), mixing, new Power(mixing.outputs(), n));
  }

  Map<String, String> notes() {

    return Map.of(
        "yuleNielsenN", Fit.decimal(n),
        "primaries", Integer.toString(mixing.count()),
        "coverageAtHalf",
            curves().stream()
                .map(curve -> Fit.decimal(curve.apply(0.5)))
                .collect(Collectors.joining(" ")));
  }
}
