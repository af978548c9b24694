package org.inkwright.internal.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.inkwright.internal.math.LeastSquares;
import org.inkwright.internal.math.Points;

/**
 * A guess at the Neugebauer primaries, as if inks were filters laid on one another under a surface
 * that always reflects a little: R = surface + (paper - surface) × the product of transmittances.
 */
final class InkFilters {
  /** The surface is taken to give this share of the least reflectance measured in each band. */
  private static final double SURFACE_SHARE = 0.8;

  /** Keeps logarithms finite. */
  private static final double LEAST_REFLECTANCE = 1e-4;

  /** Only settles the terms that a chart leaves open. */
  private static final double DAMPING = 1e-3;

  private InkFilters() {}

  /** What is reflected in each band under any amount of ink. */
  static double[] surface(TrainingSet data) {
    return IntStream.range(0, data.bands()[0].length)
        .mapToDouble(
            band -> Stream.of(data.bands()).mapToDouble(row -> row[band]).min().orElseThrow())
        .map(least -> SURFACE_SHARE * least)
        .toArray();
  }

  /** The reflectance of each overprint of solids; the last ink is bit 0 of its index. */
  static double[][] primaries(TrainingSet data) {
    int inks = data.inkCount();
    double[] paper = Points.mean(Points.pick(data.bands(), data.paper()));
    double[] surface = surface(data);
    double[] depth = new double[paper.length];
    Arrays.setAll(depth, band -> Math.max(LEAST_REFLECTANCE, paper[band] - surface[band]));
    DMatrixRMaj solids = logTransmittances(data, surface, depth);
    double[][] primaries = new double[1 << inks][paper.length];
    for (int primary = 0; primary < primaries.length; primary++) {
      for (int band = 0; band < paper.length; band++) {
        double log = 0;
        for (int ink = 0; ink < inks; ink++) {
          log += (primary >> (inks - 1 - ink) & 1) * Math.min(0, solids.get(ink, band));
        }
        primaries[primary][band] = surface[band] + depth[band] * Math.exp(log);
      }
    }
    return primaries;
  }

  /**
   * A row for each ink's solid, from a regression that favours lightly inked patches. An amount x
   * adds solid × x + bend × x (1 - x) to the logarithm. Without the bend, the tints would set the
   * solid's density, and an overprint could come out lighter than one of its inks.
   */
  private static DMatrixRMaj logTransmittances(TrainingSet data, double[] surface, double[] depth) {
    SimpleMatrix amounts = new SimpleMatrix(data.inks());
    DMatrixRMaj terms = amounts.concatColumns(amounts.minus(amounts.elementPower(2))).getDDRM();
    DMatrixRMaj logs =
        new SimpleMatrix(data.bands())
            .elementOp(
                (int row, int band, double r) ->
                    Math.log(Math.max(LEAST_REFLECTANCE, r - surface[band]) / depth[band]))
            .getDDRM();
    double[] weights =
        Stream.of(data.inks())
            .mapToDouble(row -> Math.pow(1 + Arrays.stream(row).sum(), -2))
            .toArray();
    CommonOps_DDRM.multRows(weights, terms);
    CommonOps_DDRM.multRows(weights, logs);
    return CommonOps_DDRM.extract(
        LeastSquares.damped(terms, logs, DAMPING), 0, data.inkCount(), 0, depth.length);
  }
}
