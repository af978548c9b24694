package org.inkwright.internal.icc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.inkwright.color.Channels;
import org.inkwright.color.Xyz;
import org.inkwright.internal.kernels.stage.Curve;
import org.inkwright.internal.kernels.stage.Curves;
import org.inkwright.internal.kernels.stage.LabConversion;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.kernels.stage.Stage;
import org.inkwright.internal.math.Matrices;

/**
 * The table-free model of an RGB or gray profile: tone curves, then a matrix (ICC.1, annex F).
 *
 * @param inLab whether the matrix gives Lab, as that of a gray profile may, rather than XYZ
 */
record Shaper(Curves curves, Matrix matrix, boolean inLab) {
  /** The profile's shaper, if it has all the tags for one. */
  static Optional<Shaper> read(IccFile file) {
    if (file.channels.equals(Channels.GRAY) && file.has("kTRC")) {
      Curves curve = Curves.repeat(CurveTags.read(file.tag("kTRC")), 1);
      boolean inLab = file.connection.equals(Channels.LAB);
      double[] white = inLab ? new double[] {100, 0, 0} : Xyz.D50.toArray();
      return Optional.of(new Shaper(curve, Matrix.linear(3, white), inLab));
    }
    if (!file.channels.equals(Channels.RGB)
        || !file.signatures()
            .containsAll(List.of("rTRC", "gTRC", "bTRC", "rXYZ", "gXYZ", "bXYZ"))) {
      return Optional.empty();
    }
    List<Curve> curves = new ArrayList<>();
    double[] matrix = new double[9];
    for (int c = 0; c < 3; c++) {
      String trc = "rgb".charAt(c) + "TRC";
      // Equal curves become one, so that kernels make one table for them.
      boolean repeats = c > 0 && file.tag(trc).holdsSameAs(file.tag("rgb".charAt(c - 1) + "TRC"));
      curves.add(repeats ? curves.get(c - 1) : CurveTags.read(file.tag(trc)));
      double[] primary = readXyz(file.tag("rgb".charAt(c) + "XYZ")).toArray();
      for (int row = 0; row < 3; row++) {
        matrix[3 * row + c] = primary[row];
      }
    }
    return Optional.of(new Shaper(new Curves(curves), Matrix.linear(3, matrix), false));
  }

  static Xyz readXyz(Cursor tag) {
    String type = tag.type();
    if (!type.equals("XYZ")) {
      throw tag.error("expected an XYZ value, found \"" + type + "\"");
    }
    return Xyz.of(tag.fixed(3));
  }

  List<Stage> toXyz() {
    return inLab ? List.of(curves, matrix, LabConversion.LAB_TO_XYZ) : List.of(curves, matrix);
  }

  boolean isInvertible() {
    return matrix.inputs() == 1 || Matrices.isInvertible(matrix);
  }

  List<Stage> fromXyz() {
    if (inLab) {
      return List.of(LabConversion.XYZ_TO_LAB, Matrix.linear(1, 0.01, 0, 0), curves.inverse());
    }
    Matrix inverse = matrix.inputs() == 1 ? Matrix.linear(1, 0, 1, 0) : Matrices.invert(matrix);
    return List.of(inverse, curves.inverse());
  }
}
