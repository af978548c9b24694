package org.inkwright.internal.transform;

import java.util.List;
import java.util.Optional;
import org.inkwright.internal.kernels.stage.Curve;
import org.inkwright.internal.kernels.stage.Curves;
import org.inkwright.internal.kernels.stage.LabConversion;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.kernels.stage.Stage;
import org.inkwright.internal.kernels.stage.Table;
import org.inkwright.internal.math.Matrices;

/** Simplifications that leave a pipeline's results as they were. */
public final class Rewrites {

  private Rewrites() {}

  /** Applies every rewrite until none applies. */
  public static List<Stage> simplify(List<Stage> stages) {
    for (int i = 0; i + 1 < stages.size(); i++) {
      Optional<List<Stage>> fewer = rewrite(stages.get(i), stages.get(i + 1));
      if (fewer.isPresent()) {
        return simplify(
            Stages.join(stages.subList(0, i), fewer.get(), stages.subList(i + 2, stages.size())));
      }
    }
    return stages;
  }

  /** Each rule looks at two neighbouring stages, and gives fewer in their place if it can. */
  private static Optional<List<Stage>> rewrite(Stage first, Stage second) {
    Optional<List<Stage>> fewer = mergeMatrices(first, second);
    fewer = fewer.isPresent() ? fewer : cancelLabRoundTrip(first, second);
    fewer = fewer.isPresent() ? fewer : dropIdle(first, second);
    return fewer.isPresent() ? fewer : dropIdle(second, first);
  }

  /** Encodings, primaries and black point compensation are all affine, and so is their product. */
  private static Optional<List<Stage>> mergeMatrices(Stage first, Stage second) {
    return first instanceof Matrix a && second instanceof Matrix b
        ? Optional.of(List.of(Matrices.compose(a, b)))
        : Optional.empty();
  }

  /** Two profiles that both connect in Lab need not meet in XYZ. */
  private static Optional<List<Stage>> cancelLabRoundTrip(Stage first, Stage second) {
    return first instanceof LabConversion a && second instanceof LabConversion b && a != b
        ? Optional.of(List.of())
        : Optional.empty();
  }

  /** Straight curves still clamp, so they go only where their neighbour clamps too. */
  private static Optional<List<Stage>> dropIdle(Stage stage, Stage neighbor) {
    boolean clamped = neighbor instanceof Curves || neighbor instanceof Table;
    boolean idle =
        (stage instanceof Matrix matrix && isIdentity(matrix))
            || (clamped && stage instanceof Curves curves && areStraight(curves));
    return idle ? Optional.of(List.of(neighbor)) : Optional.empty();
  }

  private static boolean isIdentity(Matrix matrix) {
    double error = matrix.inputs() == matrix.outputs() ? 0 : 1;
    for (int row = 0; row < matrix.outputs(); row++) {
      error += Math.abs(matrix.offset()[row]);
      for (int column = 0; column < matrix.inputs(); column++) {
        error += Math.abs(matrix.at(row, column) - (row == column ? 1 : 0));
      }
    }
    return error < 1e-10;
  }

  private static boolean areStraight(Curves curves) {
    for (Curve curve : curves.curves()) {
      if (!isStraight(curve)) {
        return false;
      }
    }
    return true;
  }

  /** A sampled curve is straight if it is as near to it as 16 bits allow. */
  private static boolean isStraight(Curve curve) {
    if (curve instanceof Curve.Sampled sampled) {
      double[] values = sampled.values();
      for (int i = 0; i < values.length; i++) {
        if (Math.abs(values[i] - i / (values.length - 1.0)) > 0.51 / 65535) {
          return false;
        }
      }
      return true;
    }
    Curve forward = curve instanceof Curve.Inverse inverse ? inverse.forward() : curve;
    return forward instanceof Curve.Parametric power && power.isPurePower() && power.g() == 1;
  }
}
