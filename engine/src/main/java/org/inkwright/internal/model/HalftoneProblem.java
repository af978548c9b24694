package org.inkwright.internal.model;

import java.util.Arrays;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.SpecializedOps_DDRM;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.inkwright.internal.kernels.stage.Neugebauer;
import org.inkwright.internal.math.LeastSquares;
import org.inkwright.internal.math.Matrices;
import org.inkwright.internal.math.Minimizer;
import org.inkwright.internal.math.SparseLeastSquares;
import org.inkwright.internal.math.Warp;

/**
 * Fitting a {@link Halftone} of a given n and number of levels. Given the dot gain, the primaries
 * are a linear problem. So only the dot gain is searched for, with the best primaries for each
 * guess (variable projection).
 */
final class HalftoneProblem {
  /** Beyond this many primaries, most have no patch near them, and the sparse solver is faster. */
  static final int DENSE_LIMIT = 256;

  /** How hard dot gain is drawn towards none, against the log of each patch's squared error. */
  private static final double STIFFNESS = 0.2;

  private static final int MAX_STEPS = 25;

  /** A step that takes less than this share off the squared error gains nothing that shows. */
  private static final double TOLERANCE = 3e-4;

  /** An overprint that covers less than this is absent from a patch. */
  private static final double LEAST_AREA = 1e-12;

  private final TrainingSet data;
  private final double n;
  private final int levels;
  private final int inks;
  private final DMatrixRMaj prior;
  private final double[] dampings;

  /** Rows are weighted so that an error in them counts about as it would in CIELAB. */
  private final double[] weights;

  private final DMatrixRMaj targets;
  private final double[][][] bases;

  /**
   * Sets the problem up.
   *
   * @param prior a reflectance for each primary, to stand where the chart says nothing
   * @param dampings how much each of those counts, where a patch on the primary counts about 1
   */
  HalftoneProblem(
      TrainingSet data,
      double n,
      int levels,
      int curveParameters,
      double[][] prior,
      double[] dampings) {
    this.data = data;
    this.n = n;
    this.levels = levels;
    this.inks = data.inkCount();
    this.prior = roots(prior);
    this.dampings = dampings;
    weights =
        Stream.of(data.bands())
            .mapToDouble(
                row ->
                    Math.pow(
                        Math.max(0, Arrays.stream(row).sum() / row.length) + 0.01, 1.0 / 3 - 1 / n))
            .toArray();
    targets = roots(data.bands());
    CommonOps_DDRM.multRows(weights, targets);
    bases = new double[data.size()][inks][];
    for (int i = 0; i < data.size(); i++) {
      double[] amounts = data.inks()[i];
      Arrays.setAll(bases[i], ink -> Warp.basis(curveParameters, amounts[ink]));
    }
  }

  private DMatrixRMaj roots(double[][] reflectances) {
    DMatrixRMaj roots = new DMatrixRMaj(reflectances);
    Arrays.setAll(roots.data, i -> Math.pow(Math.max(roots.data[i], 1e-4), 1 / n));
    return roots;
  }

  /** Improves on a guess at the dot gain. */
  double[] searchDotGain(double[] start) {
    return new Minimizer(start).minimize(this::misfit, MAX_STEPS, TOLERANCE);
  }

  /** The model with the best primaries for some dot gain. */
  Halftone solve(double[] dotGain, boolean totalLeastSquares) {
    Overprints[] patches = overprints(Halftone.warps(dotGain, inks));
    DMatrixRMaj primaries;
    if (totalLeastSquares) {
      primaries = totalPrimaries(denseDesign(patches));
    } else if (prior.numRows <= DENSE_LIMIT) {
      primaries = primaries(denseDesign(patches));
    } else {
      primaries = primaries(sparseDesign(patches));
    }
    return new Halftone(n, dotGain, new Neugebauer(inks, levels, primaries.data));
  }

  /** The primaries at the corners of a patch's cell, and the area that each covers. */
  private record Overprints(int[] corners, double[] areas) {}

  private Overprints[] overprints(Warp[] warps) {
    Overprints[] patches = new Overprints[data.size()];
    Arrays.setAll(patches, patch -> overprints(warps, patch));
    return patches;
  }

  private Overprints overprints(Warp[] warps, int patch) {
    double[] coverage = new double[inks];
    for (int ink = 0; ink < inks; ink++) {
      coverage[ink] = warps[ink].at(bases[patch][ink]);
    }
    Overprints overprints = new Overprints(new int[1 << inks], new double[1 << inks]);
    Neugebauer.locate(coverage, inks, levels, overprints.corners, overprints.areas);
    return overprints;
  }

  /** The weighted area of each primary in each patch. */
  private DMatrixRMaj denseDesign(Overprints[] patches) {
    DMatrixRMaj design = new DMatrixRMaj(patches.length, prior.numRows);
    for (int i = 0; i < patches.length; i++) {
      for (int k = 0; k < 1 << inks; k++) {
        design.unsafe_set(i, patches[i].corners[k], weights[i] * patches[i].areas[k]);
      }
    }
    return design;
  }

  private DMatrixSparseCSC sparseDesign(Overprints[] patches) {
    DMatrixSparseTriplet design =
        new DMatrixSparseTriplet(patches.length, prior.numRows, 16 * patches.length);
    for (int i = 0; i < patches.length; i++) {
      for (int k = 0; k < 1 << inks; k++) {
        if (patches[i].areas[k] > LEAST_AREA) {
          design.addItem(i, patches[i].corners[k], weights[i] * patches[i].areas[k]);
        }
      }
    }
    return DConvertMatrixStruct.convert(design, (DMatrixSparseCSC) null);
  }

  /**
   * Minimises |design × primaries - targets|² + |dampings × (primaries - prior)|². With the second
   * product as the unknown, every damping is 1.
   */
  private DMatrixRMaj primaries(DMatrixRMaj design) {
    DMatrixRMaj unexplained = shortfall(CommonOps_DDRM.mult(design, prior, null));
    DMatrixRMaj scaled = design.copy();
    CommonOps_DDRM.divideCols(scaled, dampings);
    return priorPlus(LeastSquares.damped(scaled, unexplained, 1));
  }

  private DMatrixRMaj primaries(DMatrixSparseCSC design) {
    DMatrixRMaj unexplained = shortfall(CommonOps_DSCC.mult(design, prior, null));
    DMatrixSparseCSC scaled = design.copy();
    CommonOps_DSCC.divideColumns(scaled, dampings, 0);
    return priorPlus(SparseLeastSquares.damped(scaled, unexplained, 1));
  }

  private DMatrixRMaj priorPlus(DMatrixRMaj dampedDepartures) {
    CommonOps_DDRM.divideRows(dampings, dampedDepartures);
    return CommonOps_DDRM.add(prior, dampedDepartures, null);
  }

  private DMatrixRMaj damped(DMatrixRMaj primaries) {
    DMatrixRMaj damped = primaries.copy();
    CommonOps_DDRM.multRows(dampings, damped);
    return damped;
  }

  /** After Xia, Sharma and Tekalp: the coverages are uncertain too, not only the measurements. */
  private DMatrixRMaj totalPrimaries(DMatrixRMaj design) {
    return LeastSquares.total(
        Matrices.stack(design, CommonOps_DDRM.diag(dampings)),
        Matrices.stack(targets, damped(prior)));
  }

  private DMatrixRMaj shortfall(DMatrixRMaj predicted) {
    return CommonOps_DDRM.subtract(targets, predicted, null);
  }

  /** The primaries are at their best, so the gradient may take them as fixed. */
  private double misfit(double[] dotGain, double[] gradient) {
    Warp[] warps = Halftone.warps(dotGain, inks);
    Overprints[] patches = overprints(warps);
    DMatrixRMaj design = denseDesign(patches);
    DMatrixRMaj primaries = primaries(design);
    DMatrixRMaj shortfall = shortfall(CommonOps_DDRM.mult(design, primaries, null));
    double squares =
        Math.pow(NormOps_DDRM.fastNormF(shortfall), 2)
            + Math.pow(SpecializedOps_DDRM.diffNormF_fast(damped(primaries), damped(prior)), 2)
            + 1e-9;
    DMatrixRMaj pulls = CommonOps_DDRM.multTransB(shortfall, primaries, null);
    for (int i = 0; i < patches.length; i++) {
      for (int ink = 0; ink < inks; ink++) {
        double slope = -2 * weights[i] * pullAlong(ink, patches[i], pulls, i) / squares;
        warps[ink].addGradient(bases[i][ink], slope, gradient, ink * dotGain.length / inks);
      }
    }
    double penalty = 0;
    double stiffness = STIFFNESS / data.size();
    for (int k = 0; k < dotGain.length; k++) {
      penalty += stiffness * dotGain[k] * dotGain[k];
      gradient[k] += 2 * stiffness * dotGain[k];
    }
    return Math.log(squares) + penalty;
  }

  /**
   * How fast the area-weighted sum of a row of pulls changes with one ink's coverage. Along an ink,
   * each pair of corners trades its joint area at a steady rate.
   */
  private double pullAlong(int ink, Overprints patch, DMatrixRMaj pulls, int row) {
    int bit = 1 << (inks - 1 - ink);
    double sum = 0;
    for (int k = bit; k < 1 << inks; k = (k + 1) | bit) {
      sum +=
          (patch.areas[k] + patch.areas[k - bit])
              * (pulls.unsafe_get(row, patch.corners[k])
                  - pulls.unsafe_get(row, patch.corners[k - bit]));
    }
    return (levels - 1) * sum;
  }
}
