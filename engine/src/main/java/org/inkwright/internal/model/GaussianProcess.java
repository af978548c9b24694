package org.inkwright.internal.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.dense.row.linsol.chol.LinearSolverChol_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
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
  /** How many sites are judged together, to settle the covariance and to spot misreadings. */
  static final int LARGE_NEIGHBORHOOD = 330;

  /** A covariance has a few dozen parameters, and about this many sites settle them. */
  static final int MAX_LEARNING_SITES = 1980;

  /** The standard deviation that each parameter is expected to stay within. */
  private static final double PRIOR_SPREAD = 0.6;

  /** A misreading is this many times as surprising as the median patch, and plain to see. */
  private static final double SURPRISE = 10;

  private static final double VISIBLE = 3;

  private final List<Site> sites;
  private final double[][] values;

  /** Values are differences in CIELAB. */
  GaussianProcess(List<Site> sites, double[][] values) {
    this.sites = sites;
    this.values = values;
  }

  int size() {
    return sites.size();
  }

  private List<int[]> neighborhoods(int size) {
    return Sampling.neighborhoods(sites.stream().map(Site::inputs).toArray(double[][]::new), size);
  }

  /** One neighbourhood under a covariance: K, its inverse and log determinant, and α = K⁻¹ y. */
  private record Local(
      List<Site> sites,
      DMatrixRMaj k,
      DMatrixRMaj inverse,
      double logDeterminant,
      DMatrixRMaj y,
      DMatrixRMaj alpha) {
    /** The y' K⁻¹ y of one output. */
    double squares(int output) {
      double sum = 0;
      for (int i = 0; i < y.numRows; i++) {
        sum += y.get(i, output) * alpha.get(i, output);
      }
      return sum;
    }

    /** The surprise's gradient, whose pull on K is the sum of K⁻¹ - precision α α' over outputs. */
    double[] gradient(Covariance covariance, double[] precisions) {
      DMatrixRMaj weighted = alpha.copy();
      CommonOps_DDRM.multCols(weighted, precisions);
      DMatrixRMaj pulls = k.createLike();
      CommonOps_DDRM.multTransB(weighted, alpha, pulls);
      CommonOps_DDRM.add(precisions.length, inverse, -1, pulls, pulls);
      return covariance.gradient(sites, k, pulls);
    }
  }

  private Local local(Covariance covariance, int[] members) {
    List<Site> some = Arrays.stream(members).mapToObj(sites::get).toList();
    DMatrixRMaj k = covariance.matrix(some);
    // At this size EJML's plain form is as fast as its block form, and is compiled much sooner.
    CholeskyDecompositionInner_DDRM cholesky = new CholeskyDecompositionInner_DDRM(true);
    LinearSolverChol_DDRM solver = new LinearSolverChol_DDRM(cholesky);
    if (!solver.setA(k.copy())) {
      throw new ArithmeticException("the covariance is not positive definite");
    }
    double logDeterminant = 0;
    for (int i = 0; i < members.length; i++) {
      logDeterminant += 2 * Math.log(cholesky.getT().get(i, i));
    }
    DMatrixRMaj inverse = k.createLike();
    solver.invert(inverse);
    DMatrixRMaj y = new DMatrixRMaj(Points.pick(values, members));
    return new Local(some, k, inverse, logDeterminant, y, CommonOps_DDRM.mult(inverse, y, null));
  }

  /** What a covariance's parameters should minimise, over neighbourhoods of a size. */
  Minimizer.Objective surprise(int size) {
    List<int[]> all = neighborhoods(size);
    List<int[]> used =
        Arrays.stream(Sampling.atMost(all.size(), MAX_LEARNING_SITES / size))
            .mapToObj(all::get)
            .toList();
    return (parameters, gradient) -> surprise(new Covariance(parameters), used, gradient);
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
      double squares = 1e-9 + locals.stream().mapToDouble(local -> local.squares(c)).sum();
      precisions[c] = count / squares;
      total += count / 2.0 * Math.log(squares);
    }
    List<double[]> parts =
        locals.parallelStream().map(local -> local.gradient(covariance, precisions)).toList();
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
    return neighborhoods(LARGE_NEIGHBORHOOD).parallelStream()
        .flatMapToInt(members -> misread(local(covariance, members)).map(i -> members[i]))
        .sorted()
        .toArray();
  }

  /**
   * Leaves each site out in turn, which takes no refit: its error is α / K⁻¹ᵢᵢ, with a variance of
   * 1 / K⁻¹ᵢᵢ. A misreading makes its neighbours look wrong too, so only the worst goes at a time.
   */
  private static IntStream misread(Local local) {
    DMatrixRMaj inverse = local.inverse;
    Set<Integer> dropped = new HashSet<>();
    int count = local.sites.size();
    while (dropped.size() < count / 10) {
      DMatrixRMaj alpha = CommonOps_DDRM.mult(inverse, local.y, null);
      CommonOps_DDRM.elementMult(alpha, alpha);
      double[] squares = CommonOps_DDRM.sumRows(alpha, null).data;
      double[] precision = new double[count];
      Arrays.setAll(precision, i -> inverse.get(i, i));
      double[] scores = new double[count];
      Arrays.setAll(scores, i -> dropped.contains(i) ? 0 : Math.sqrt(squares[i] / precision[i]));
      double threshold = SURPRISE * Points.quantile(scores, 0.5);
      Optional<Integer> worst =
          IntStream.range(0, count)
              .filter(i -> scores[i] > threshold && scores[i] / Math.sqrt(precision[i]) > VISIBLE)
              .boxed()
              .max(Comparator.comparingDouble(i -> scores[i]));
      if (worst.isEmpty()) {
        break;
      }
      DMatrixRMaj column = CommonOps_DDRM.extractColumn(inverse, worst.get(), null);
      CommonOps_DDRM.multAddTransB(-1 / precision[worst.get()], column, column, inverse);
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
