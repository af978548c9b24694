package org.inkwright.internal.model;

import java.util.Arrays;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.simple.SimpleMatrix;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.inkwright.internal.kernels.stage.Neugebauer;
import org.inkwright.internal.math.LeastSquares;
import org.inkwright.internal.math.Matrices;
import org.inkwright.internal.math.Minimizer;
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

  private final TrainingSet data;
  private final double n;
  private final int levels;
  private final int inks;
  private final SimpleMatrix prior;
  private final double damping;

  /** Rows are weighted so that an error in them counts about as it would in CIELAB. */
  private final double[] weights;

  private final SimpleMatrix targets;
  private final double[][][] bases;

  /**
   * Sets the problem up.
   *
   * @param prior a reflectance for each primary, to stand where the chart says nothing
   * @param damping how much it counts, where a patch on the primary counts about 1
   */
  HalftoneProblem(
      TrainingSet data,
      double n,
      int levels,
      int curveParameters,
      double[][] prior,
      double damping) {
    this.data = data;
    this.n = n;
    this.levels = levels;
    this.inks = data.inkCount();
    this.prior = roots(prior);
    this.damping = damping;
    weights =
        Stream.of(data.bands())
            .mapToDouble(
                row ->
                    Math.pow(
                        Math.max(0, Arrays.stream(row).sum() / row.length) + 0.01, 1.0 / 3 - 1 / n))
            .toArray();
    targets = roots(data.bands());
    CommonOps_DDRM.multRows(weights, targets.getDDRM());
    bases = new double[data.size()][inks][];
    for (int i = 0; i < data.size(); i++) {
      double[] amounts = data.inks()[i];
      Arrays.setAll(bases[i], ink -> Warp.basis(curveParameters, amounts[ink]));
    }
  }

  private SimpleMatrix roots(double[][] reflectances) {
    return new SimpleMatrix(reflectances)
        .elementOp((int row, int column, double r) -> Math.pow(Math.max(r, 1e-4), 1 / n));
  }

  /** Improves on a guess at the dot gain. */
  double[] searchDotGain(double[] start, int steps) {
    return Minimizer.minimize(this::misfit, start, steps, 3e-4);
  }

  /** The model with the best primaries for some dot gain. */
  Halftone solve(double[] dotGain, boolean totalLeastSquares) {
    DMatrixSparseCSC areas = areas(coverages(Halftone.warps(dotGain, inks)));
    SimpleMatrix primaries = totalLeastSquares ? totalPrimaries(areas) : primaries(areas);
    return new Halftone(n, dotGain, new Neugebauer(inks, levels, primaries.getDDRM().data));
  }

  private double[][] coverages(Warp[] warps) {
    double[][] coverages = new double[data.size()][inks];
    for (int i = 0; i < data.size(); i++) {
      double[][] basis = bases[i];
      Arrays.setAll(coverages[i], ink -> warps[ink].at(basis[ink]));
    }
    return coverages;
  }

  private DMatrixSparseCSC areas(double[][] coverages) {
    int[] corners = new int[1 << inks];
    double[] areas = new double[corners.length];
    DMatrixSparseTriplet design =
        new DMatrixSparseTriplet(data.size(), prior.getNumRows(), 16 * data.size());
    for (int i = 0; i < data.size(); i++) {
      Neugebauer.locate(coverages[i], inks, levels, corners, areas);
      for (int k = 0; k < corners.length; k++) {
        if (areas[k] > 1e-12) {
          design.addItem(i, corners[k], weights[i] * areas[k]);
        }
      }
    }
    return DConvertMatrixStruct.convert(design, (DMatrixSparseCSC) null);
  }

  private SimpleMatrix primaries(DMatrixSparseCSC areas) {
    DMatrixRMaj unexplained = residuals(areas, prior).negative().getDDRM();
    DMatrixRMaj change =
        areas.numCols <= DENSE_LIMIT
            ? LeastSquares.damped(dense(areas), unexplained, damping)
            : LeastSquares.damped(areas, unexplained, damping);
    return prior.plus(SimpleMatrix.wrap(change));
  }

  /** After Xia, Sharma and Tekalp: the coverages are uncertain too, not only the measurements. */
  private SimpleMatrix totalPrimaries(DMatrixSparseCSC areas) {
    return SimpleMatrix.wrap(
        LeastSquares.total(
            Matrices.stack(
                dense(areas), SimpleMatrix.identity(areas.numCols).scale(damping).getDDRM()),
            Matrices.stack(targets.getDDRM(), prior.scale(damping).getDDRM())));
  }

  private static DMatrixRMaj dense(DMatrixSparseCSC sparse) {
    return DConvertMatrixStruct.convert(sparse, (DMatrixRMaj) null);
  }

  private SimpleMatrix residuals(DMatrixSparseCSC areas, SimpleMatrix primaries) {
    return SimpleMatrix.wrap(CommonOps_DSCC.mult(areas, primaries.getDDRM(), null)).minus(targets);
  }

  /** The primaries are at their best, so the gradient may take them as fixed. */
  private double misfit(double[] dotGain, double[] gradient) {
    Warp[] warps = Halftone.warps(dotGain, inks);
    double[][] coverages = coverages(warps);
    DMatrixSparseCSC areas = areas(coverages);
    SimpleMatrix primaries = primaries(areas);
    SimpleMatrix residuals = residuals(areas, primaries);
    double squares =
        Math.pow(residuals.normF(), 2)
            + Math.pow(damping * primaries.minus(prior).normF(), 2)
            + 1e-9;
    DMatrixRMaj pulls = residuals.mult(primaries.transpose()).getDDRM();
    int[] corners = new int[1 << inks];
    double[] shares = new double[corners.length];
    for (int i = 0; i < data.size(); i++) {
      Neugebauer.locate(coverages[i], inks, levels, corners, shares);
      for (int ink = 0; ink < inks; ink++) {
        // Along an ink, each pair of corners trades its joint area at a steady rate.
        int bit = 1 << (inks - 1 - ink);
        double slope = 0;
        for (int k = bit; k < corners.length; k = (k + 1) | bit) {
          slope +=
              (shares[k] + shares[k - bit])
                  * (pulls.get(i, corners[k]) - pulls.get(i, corners[k - bit]));
        }
        warps[ink].addGradient(
            bases[i][ink],
            2 * weights[i] * (levels - 1) * slope / squares,
            gradient,
            ink * dotGain.length / inks);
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
}
