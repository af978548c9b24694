package org.inkwright.internal.invert;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.inkwright.color.Channels;
import org.inkwright.internal.kernels.stage.Curves;
import org.inkwright.internal.kernels.stage.Extremes;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.kernels.stage.Polynomial;
import org.inkwright.internal.kernels.stage.Stage;
import org.inkwright.internal.transform.Conversion;
import org.inkwright.internal.transform.Endpoint;
import org.inkwright.internal.transform.Stages;
import org.inkwright.invert.Preserve;

/**
 * Keeps single inks single on the way into CMYK. A source colour on one of its ramps gets that ink
 * alone, and a narrow band around the ramp leads over to the usual conversion, so that nothing
 * jumps.
 */
public final class Purity {
  /** The band's width, in amounts of the other inks together. */
  private static final double BAND = 0.08;

  /** Around RGB black it is as narrow as a baked table allows, since photographs come close. */
  private static final double BLACK_BAND = 0.02;

  private static final int INKS = 4;

  private Purity() {}

  /** The conversion with some things kept pure. */
  public static Conversion keep(
      Set<Preserve> what, Conversion usual, Endpoint source, Endpoint target, double mostBlack) {
    boolean inked = source.channels().count() == INKS;
    List<double[]> distances = new ArrayList<>();
    if (what.contains(Preserve.GRAYS) || (inked && what.contains(Preserve.PURE_BLACK))) {
      distances.add(fromRamp(Ramps.BLACK));
    } else if (what.contains(Preserve.PURE_BLACK)) {
      distances.add(new double[] {0, 0, 0, -1 / BLACK_BAND, 1 / BLACK_BAND});
    }
    if (what.contains(Preserve.PURE_PRIMARIES) && source.channels().count() > 1) {
      IntStream.range(0, 3).forEach(ink -> distances.add(fromRamp(ink)));
    }
    if (distances.isEmpty()) {
      return usual;
    }
    List<Stage> amounts = asCmyk(source.channels());
    int count = distances.size();
    int[][] product = {IntStream.generate(() -> 1).limit(count).toArray()};
    List<Stage> weight =
        Stages.join(
            amounts,
            List.of(
                new Matrix(
                    Stages.matrix(count, INKS, (row, ink) -> distances.get(row)[ink])
                        .coefficients(),
                    distances.stream().mapToDouble(row -> row[INKS]).toArray()),
                Stages.clamp(count),
                new Polynomial(product, Matrix.scale(1))));
    Curves tones =
        new Curves(
            IntStream.range(0, INKS).mapToObj(ink -> Ramps.match(source, target, ink)).toList());
    return usual.with(
        Stages.blend(
            source.channels().count(),
            usual.exact().stages(),
            Stages.join(amounts, List.of(tones, Matrix.scale(1, 1, 1, mostBlack))),
            weight));
  }

  /** Coefficients of the four amounts, and a constant. */
  private static double[] fromRamp(int ink) {
    return IntStream.rangeClosed(0, INKS)
        .mapToDouble(c -> c == ink || c == INKS ? 0 : 1 / BAND)
        .toArray();
  }

  /** With three channels, what they have in common counts as black. */
  private static List<Stage> asCmyk(Channels channels) {
    List<Stage> split =
        switch (channels.count()) {
          case 1 -> List.of(Matrix.linear(INKS, 0, 0, 0, 1));
          case 3 ->
              List.of(
                  Stages.beside(3, List.of(), List.of(Extremes.OF_THREE)),
                  Matrix.linear(
                      INKS, 1, 0, 0, -1, 0, 0, 1, 0, -1, 0, 0, 0, 1, -1, 0, 0, 0, 0, 1, 0));
          default -> List.of();
        };
    return Stages.join(Stages.toInks(channels), split);
  }
}
