package org.inkwright.internal.spectral;

import org.inkwright.internal.kernels.stage.Curve;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.math.Polyline;

/** Takes spectra from one set of bands to another. */
public final class Resampling {
  private static final int SLICES = 16;

  private Resampling() {}

  /**
   * Straight lines between the given bands, and flat beyond them. Where they are finer than the
   * wanted ones, each wanted band is their mean across its width, which also averages out noise.
   */
  public static Matrix between(double[] given, double[] wanted) {
    double spare = Math.max(0, spacing(wanted) - spacing(given));
    double[] shares = new double[wanted.length * given.length];
    for (int band = 0; band < wanted.length; band++) {
      for (int slice = 0; slice < SLICES; slice++) {
        double nm = wanted[band] + spare * ((slice + 0.5) / SLICES - 0.5);
        int below = Polyline.interval(given, nm);
        double share = Curve.clamp((nm - given[below]) / (given[below + 1] - given[below]));
        shares[band * given.length + below] += (1 - share) / SLICES;
        shares[band * given.length + below + 1] += share / SLICES;
      }
    }
    return Matrix.linear(wanted.length, shares);
  }

  private static double spacing(double[] bands) {
    return (bands[bands.length - 1] - bands[0]) / (bands.length - 1);
  }
}
