package org.inkwright.internal.transform;

import java.util.List;
import org.inkwright.color.Xyz;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.math.Matrices;

/** Bradford's chromatic adaptation (ICC.1, annex E). */
public final class Adaptation {
  /** As sRGB and other video standards round it. */
  public static final Xyz D65 = new Xyz(0.3127 / 0.3290, 1, (1 - 0.3127 - 0.3290) / 0.3290);

  /** From XYZ to sharpened cone responses. */
  private static final Matrix BRADFORD =
      Matrix.linear(3, 0.8951, 0.2664, -0.1614, -0.7502, 1.7135, 0.0367, 0.0389, -0.0685, 1.0296);

  private Adaptation() {}

  /** From XYZ under some white to the XYZ that looks the same under D50. */
  public static Matrix toD50(Xyz white) {
    double[] from = Stages.apply(List.of(BRADFORD), white.toArray());
    double[] to = Stages.apply(List.of(BRADFORD), Xyz.D50.toArray());
    Matrix gains = Matrix.scale(to[0] / from[0], to[1] / from[1], to[2] / from[2]);
    return Matrices.compose(Matrices.compose(BRADFORD, gains), Matrices.invert(BRADFORD));
  }
}
