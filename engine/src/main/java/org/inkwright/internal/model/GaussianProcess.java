package org.inkwright.internal.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRBlock;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.block.MatrixOps_DDRB;
import org.ejml.dense.block.linsol.chol.CholeskyOuterSolver_DDRB;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.ejml.simple.SimpleMatrix;
import org.inkwright.internal.kernels.stage.Radial;
import org.inkwright.internal.kernels.stage.Stage;
import org.inkwright.internal.math.Matrices;
import org.inkwright.internal.math.Minimizer;
import org.inkwright.internal.math.Points;
import org.inkwright.internal.math.Sampling;
import org.inkwright.internal.model.Covariance.Site;
import org.inkwright.internal.transform.Stages;

/**
 * Learns a smooth function from noisy values at scattered sites.
 *
 * <p>The exact likelihood costs the cube of the number of sites. So to learn the covariance, and to
 * spot misreadings, the sites are cut into neighbourhoods that are taken as independent.
 */
final class GaussianProcess {
  private static final int NEIGHBORHOOD = 330;
  private static final int MAX_NEIGHBORHOODS = 6;

  /** The standard deviation that each parameter is expected to stay within. */
  private static final double PRIOR_SPREAD = 0.6;

  /** A misreading is this many times as surprising as the median patch, and plain to see. */
  private static final double SURPRISE = 10;

  private static final double VISIBLE = 3;

  private final List<Site> sites;
  private final double[][] values;
  private final List<int[]> neighborhoods;

  /** Values are differences in CIELAB. */
  GaussianProcess(List<Site> sites, double[][] values) {
    this.sites = sites;
    this.values = values;
    neighborhoods =
        Sampling.neighborhoods(
            sites.stream().map(Site::inputs).toArray(double[][]::new), NEIGHBORHOOD);
  }

  /** One neighbourhood under a covariance: K, its inverse and log determinant, and K⁻¹ y. */
  private record Local(
      List<Site> sites,
      DMatrixRMaj k,
      DMatrixRMaj inverse,
      double logDeterminant,
      SimpleMatrix y,
      SimpleMatrix alpha) {}

  private Local local(Covariance covariance, int[] members) {
    List<Site> some = Arrays.stream(members).mapToObj(sites::get).toList();
    DMatrixRMaj k = covariance.matrix(some);
    // Fitting spends most of its time here, and EJML's block form is a third faster.
    DMatrixRBlock factor = MatrixOps_DDRB.convert(k);
    CholeskyOuterSolver_DDRB solver = new CholeskyOuterSolver_DDRB();
    if (!solver.setA(factor)) {
      throw new ArithmeticException("the covariance is not positive definite");
    }
    double logDeterminant =
        IntStream.range(0, members.length).mapToDouble(i -> 2 * Math.log(factor.get(i, i))).sum();
    DMatrixRBlock blocks = factor.createLike();
    solver.invert(blocks);
    DMatrixRMaj inverse = MatrixOps_DDRB.convert(blocks, k.createLike());
    SimpleMatrix y = new SimpleMatrix(Points.pick(values, members));
    return new Local(some, k, inverse, logDeterminant, y, SimpleMatrix.wrap(inverse).mult(y));
  }

  /** The covariance under which the values are likeliest, from a first guess. */
  Covariance learn(Covariance start, int steps) {
    List<int[]> used =
        Arrays.stream(Sampling.atMost(neighborhoods.size(), MAX_NEIGHBORHOODS))
            .mapToObj(neighborhoods::get)
            .toList();
    return new Covariance(
        Minimizer.minimize(
            (x, gradient) -> surprise(new Covariance(x), used, gradient),
            start.parameters,
            steps,
            0.5));
  }

  /** Minus the log of the posterior, with each output's variance at its best. */
  private double surprise(Covariance covariance, List<int[]> used, double[] gradient) {
    List<Local> locals = used.parallelStream().map(members -> local(covariance, members)).toList();
    int count = used.stream().mapToInt(members -> members.length).sum();
    int outputs = values[0].length;
    double[] precisions = new double[outputs];
    double total = outputs / 2.0 * locals.stream().mapToDouble(Local::logDeterminant).sum();
    for (int output = 0; output < outputs; output++) {
      int c = output;
      double squares =
          1e-9
              + locals.stream()
                  .mapToDouble(local -> local.y.getColumn(c).dot(local.alpha.getColumn(c)))
                  .sum();
      precisions[c] = count / squares;
      total += count / 2.0 * Math.log(squares);
    }
    List<double[]> parts =
        locals.parallelStream()
            .map(
                local -> {
                  SimpleMatrix fitted =
                      local.alpha.mult(SimpleMatrix.diag(precisions)).mult(local.alpha.transpose());
                  CommonOps_DDRM.add(outputs, local.inverse, -1, fitted.getDDRM(), local.inverse);
                  return covariance.gradient(local.sites, local.k, local.inverse);
                })
            .toList();
    for (int p = 0; p < gradient.length; p++) {
      double deviation = covariance.parameters[p] / PRIOR_SPREAD;
      total += deviation * deviation / 2;
      gradient[p] += deviation / PRIOR_SPREAD;
      for (double[] part : parts) {
        gradient[p] += part[p];
      }
    }
    return total;
  }

  /** The sites whose values their neighbours plainly contradict. */
  int[] misread(Covariance covariance) {
    return neighborhoods.parallelStream()
        .flatMapToInt(members -> misread(local(covariance, members)).map(i -> members[i]))
        .sorted()
        .toArray();
  }

  /**
   * Leaves each site out in turn, which takes no refit: its error is α / K⁻¹ᵢᵢ, with a variance of
   * 1 / K⁻¹ᵢᵢ. A misreading makes its neighbours look wrong too, so only the worst goes at a time.
   */
  private static IntStream misread(Local local) {
    SimpleMatrix inverse = SimpleMatrix.wrap(local.inverse);
    Set<Integer> dropped = new HashSet<>();
    int count = local.sites.size();
    while (dropped.size() < count / 10) {
      SimpleMatrix alpha = inverse.mult(local.y);
      double[] precision = inverse.diag().getDDRM().data;
      double[] scores =
          IntStream.range(0, count)
              .mapToDouble(
                  i -> dropped.contains(i) ? 0 : alpha.getRow(i).normF() / Math.sqrt(precision[i]))
              .toArray();
      double threshold = SURPRISE * Points.quantile(scores, 0.5);
      Optional<Integer> worst =
          IntStream.range(0, count)
              .filter(i -> scores[i] > threshold && scores[i] / Math.sqrt(precision[i]) > VISIBLE)
              .boxed()
              .max(Comparator.comparingDouble(i -> scores[i]));
      if (worst.isEmpty()) {
        break;
      }
      SimpleMatrix column = inverse.getColumn(worst.get());
      inverse = inverse.minus(column.mult(column.transpose()).divide(precision[worst.get()]));
      dropped.add(worst.get());
    }
    return dropped.stream().mapToInt(i -> i);
  }

  /** Stages from inputs to the smooth part of any values at the sites, from all sites at once. */
  static List<Stage> smooth(Covariance covariance, List<Site> sites, DMatrixRMaj values) {
    LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.symmPosDef(sites.size());
    if (!solver.setA(covariance.matrix(sites))) {
      throw new ArithmeticException("the covariance is not positive definite");
    }
    DMatrixRMaj weights = values.createLike();
    solver.solve(values.copy(), weights);
    double[] centers =
        sites.stream().map(covariance::features).flatMapToDouble(Arrays::stream).toArray();
    return Stages.join(
        covariance.stages(), List.of(new Radial(centers, Matrices.ofColumns(weights))));
  }
}
