package org.inkwright.internal.transform;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.inkwright.internal.kernels.stage.Curve;
import org.inkwright.internal.kernels.stage.Curves;
import org.inkwright.internal.kernels.stage.LabConversion;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.kernels.stage.Stage;
import org.inkwright.internal.kernels.stage.Table;
import org.inkwright.internal.math.Matrices;

/** Simplifications that leave a pipeline's results as they were. */
public final class Rewrites {
  /** Each looks at two neighbouring stages, and gives fewer in their place if it can. */
  private static final List<BiFunction<Stage, Stage, Optional<List<Stage>>>> RULES =
      List.of(
          Rewrites::mergeMatrices,
          Rewrites::cancelLabRoundTrip,
          (first, second) -> dropIdle(first, second),
          (first, second) -> dropIdle(second, first));

  private Rewrites() {}

  /** Applies every rewrite until none applies. */
  public static List<Stage> simplify(List<Stage> stages) {
    for (int i = 0; i + 1 < stages.size(); i++) {
      for (BiFunction<Stage, Stage, Optional<List<Stage>>> rule : RULES) {
        Optional<List<Stage>> fewer = rule.apply(stages.get(i), stages.get(i + 1));
        if (fewer.isPresent()) {
          return simplify(
              Stages.join(stages.subList(0, i), fewer.get(), stages.subList(i + 2, stages.size())));
        }
      }
    }
    return stages;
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
            || (clamped
                && stage instanceof Curves curves
                && curves.curves().stream().allMatch(Rewrites::isStraight));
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

  /** A sampled curve is straight if it is as near to it as 16 bits allow. */
  private static boolean isStraight(Curve curve) {
    if (curve instanceof Curve.Sampled sampled) {
      double[] values = sampled.values();
      return IntStream.range(0, values.length)
          .allMatch(i -> Math.abs(values[i] - i / (values.length - 1.0)) <= 0.51 / 65535);
    }
    return curve.equals(Curve.Parametric.IDENTITY)
        || curve.inverse().equals(Curve.Parametric.IDENTITY);
  }
}
