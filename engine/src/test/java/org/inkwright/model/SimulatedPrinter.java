package org.inkwright.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.inkwright.color.Colorimeter;
import org.inkwright.color.Spectrum;
import org.inkwright.measure.Measurements;
import org.inkwright.measure.Patch;

/** Inks as overlapping filters with dot gain: smooth, but none of the models that are fitted. */
public final class SimulatedPrinter {
  private static final double[] BANDS =
      IntStream.rangeClosed(20, 35).mapToDouble(band -> 20 * band).toArray();

  /** Where each ink absorbs most, and how widely: cyan, magenta, yellow, black, red, green. */
  private static final double[][] ABSORPTIONS = {
    {640, 80}, {540, 50}, {430, 55}, {550, 900}, {480, 80}, {660, 70}
  };

  private SimulatedPrinter() {}

  public static Measurements measure(Measurements chart) {
    return chart.withPatches(chart.patches().stream().map(SimulatedPrinter::print).toList());
  }

  private static Patch print(Patch patch) {
    double[] inks = patch.device();
    Spectrum spectrum =
        new Spectrum(BANDS, Arrays.stream(BANDS).map(nm -> reflectance(inks, nm)).toArray());
    return new Patch(patch.id(), "", inks, Colorimeter.D50.toLab(spectrum), spectrum);
  }

  private static double reflectance(double[] inks, double nm) {
    double passed = 1;
    for (int ink = 0; ink < inks.length; ink++) {
      double density =
          1.5 * Math.exp(-Math.pow((nm - ABSORPTIONS[ink][0]) / ABSORPTIONS[ink][1], 2));
      double coverage = inks[ink] * (1.3 - 0.3 * inks[ink]);
      passed *= 1 - coverage * (1 - Math.pow(10, -density / 2));
    }
    return 0.01 + 0.87 * passed * passed;
  }
}
