package org.inkwright.internal.model;

import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.simple.SimpleMatrix;
import org.inkwright.internal.kernels.stage.LabConversion;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.kernels.stage.Polynomial;
import org.inkwright.internal.math.LeastSquares;
import org.inkwright.internal.math.Matrices;

/** The plain polynomial models. */
public final class PolynomialFits {
  /** Settles the terms that a chart leaves open, such as products of inks that never meet. */
  private static final double DAMPING = 1e-3;

  private PolynomialFits() {}

  /** Morovic and Luo's masking equations of order 3 or 4 (their Eq. 1 and 2), fitted both ways. */
  public static Fit masking(TrainingSet data, int order) {
    Terms terms = order == 3 ? Terms.MASKING_18 : Terms.MASKING_27;
    Densities densities = new Densities(data);
    data.requirePatches(terms.count());
    return Fit.of(
        densities.forward(terms.fit(data.inks(), densities.values)),
        densities.inverse(terms.fit(densities.values, data.inks())),
        Map.of("terms", Integer.toString(terms.count())));
  }

  /** Every term up to an order, from any number of inks to Lab. */
  public static Fit full(TrainingSet data, int order) {
    Terms terms = Terms.full(data.inkCount(), order);
    data.requirePatches(terms.count() + 1);
    // With terms and colours both centred, the constant follows from their means.
    SimpleMatrix design = SimpleMatrix.wrap(terms.expand(data.inks()));
    SimpleMatrix lab = new SimpleMatrix(data.lab());
    SimpleMatrix ones = SimpleMatrix.ones(data.size(), 1);
    SimpleMatrix meanTerms = ones.transpose().mult(design).divide(data.size());
    SimpleMatrix meanLab = ones.transpose().mult(lab).divide(data.size());
    DMatrixRMaj coefficients =
        LeastSquares.damped(
            design.minus(ones.mult(meanTerms)).getDDRM(),
            lab.minus(ones.mult(meanLab)).getDDRM(),
            DAMPING);
    double[] constant =
        meanLab.minus(meanTerms.mult(SimpleMatrix.wrap(coefficients))).getDDRM().data;
    Polynomial polynomial =
        new Polynomial(
            terms.exponents(),
            new Matrix(Matrices.ofColumns(coefficients).coefficients(), constant));
    return Fit.of(
        List.of(polynomial, LabConversion.LAB_TO_XYZ),
        List.of(),
        Map.of("terms", Integer.toString(terms.count() + 1)));
  }
}
