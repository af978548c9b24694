package org.inkwright.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.inkwright.color.Lab;
import org.inkwright.color.Xyz;
import org.inkwright.internal.kernels.scalar.Evaluator;
import org.inkwright.internal.kernels.stage.Density;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.kernels.stage.Stage;
import org.inkwright.internal.math.Matrices;

/** A three-channel chart's colorimetric densities, log10(paper / colour) for each of X, Y and Z. */
final class Densities {
  final double[][] values;

  private final Matrix toAbsolute;

  Densities(TrainingSet data) {
    data.requireThreeChannels();
    toAbsolute = Matrix.scale(data.paperWhite().toArray());
    Evaluator density = Evaluator.of(inverse(Matrix.scale(1, 1, 1)));
    values =
        Stream.of(data.lab())
            .map(lab -> density.apply(Lab.of(lab).toXyz().toArray()))
            .toArray(double[][]::new);
  }

  /** From inks to XYZ, through a stage that gives densities. */
  List<Stage> forward(Stage toDensities) {
    return List.of(toDensities, Density.TO_FACTORS, toAbsolute);
  }

  /** From XYZ to inks, through a stage that takes densities. */
  List<Stage> inverse(Stage toInks) {
    return List.of(Matrices.invert(toAbsolute), Density.FROM_FACTORS, toInks);
  }

  /** A patch's colour against the paper. */
  Lab relativeLab(int row) {
    return Xyz.of(Arrays.stream(values[row]).map(Density::factor).toArray())
        .toLab(new Xyz(1, 1, 1));
  }
}
