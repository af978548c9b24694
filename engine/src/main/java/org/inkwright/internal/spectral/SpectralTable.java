package org.inkwright.internal.spectral;

import java.util.Arrays;
import java.util.List;
import org.inkwright.internal.kernels.stage.Curve;
import org.inkwright.internal.kernels.stage.Curves;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.kernels.stage.Pipeline;
import org.inkwright.internal.kernels.stage.Stage;
import org.inkwright.internal.kernels.stage.Table;
import org.inkwright.internal.math.Matrices;
import org.inkwright.internal.transform.Bulk;
import org.inkwright.internal.transform.Stages;

/**
 * Inks over all six dimensions of LabPQR.
 *
 * <p>A printer's metamers of one colour differ little in PQR, next to how PQR changes from colour
 * to colour. A plain grid would miss them, so the last three axes measure PQR from that of the
 * colour's planned inks, and have their nodes close together around 0.
 */
public final class SpectralTable {
  private static final int[] POINTS = {21, 19, 19, 5, 3, 3};

  /** Half the range of a* and b*, and of P, Q and R in percent. */
  private static final double CHROMA = 110;

  private static final double SPREAD = 8;

  /** Far more than any spectrum's P, Q or R, in percent. */
  private static final double PQR_RANGE = 64;

  private final Coordinates coordinates;
  private final List<Stage> stages;

  /**
   * Fills the table.
   *
   * @param solve from LabPQR to a node's inks
   * @param finish what is done to the inks after they are interpolated
   */
  SpectralTable(
      SpectralPrinter printer,
      SpectralPrinter.Likeness likeness,
      List<Stage> solve,
      List<Stage> finish) {
    coordinates = likeness.coordinates();
    Bulk bulk = printer.bulk();
    Matrix labBox =
        Stages.box(new double[] {0, -CHROMA, -CHROMA}, new double[] {100, CHROMA, CHROMA});
    Matrix pqrBox = Stages.line(3, 0.5 / PQR_RANGE, 0.5);
    Curves placement =
        new Curves(
            List.of(
                Curve.Parametric.IDENTITY,
                Stages.centered(3),
                Stages.centered(3),
                Stages.centered(8),
                Stages.centered(1),
                Stages.centered(1)));
    Curves labPlacement = new Curves(placement.curves().subList(0, 3));
    Table planned =
        bulk.tabulate(
            Pipeline.of(
                Stages.join(
                    List.of(Matrices.invert(labBox)),
                    printer.plan(3),
                    likeness.guide().colors().stages(),
                    List.of(Stages.part(6, 3, 6), pqrBox))),
            labPlacement,
            Arrays.copyOf(POINTS, 3),
            0);
    Stage withPlanned =
        Stages.beside(
            6,
            List.of(),
            List.of(Stages.part(6, 0, 3), labBox, labPlacement, planned, Matrices.invert(pqrBox)));
    Matrix box =
        Stages.box(
            new double[] {0, -CHROMA, -CHROMA, -SPREAD, -SPREAD / 3, -SPREAD / 3},
            new double[] {100, CHROMA, CHROMA, SPREAD, SPREAD / 3, SPREAD / 3});
    Table inks =
        bulk.tabulate(
            Pipeline.of(
                Stages.join(List.of(Matrices.invert(box), withPlanned, addToPqr(1)), solve)),
            placement,
            POINTS,
            0);
    stages = Stages.join(List.of(withPlanned, addToPqr(-1), box, placement, inks), finish);
  }

  private static Matrix addToPqr(double sign) {
    return Stages.matrix(6, 9, (row, c) -> row.equals(c) ? 1 : row >= 3 && c == row + 3 ? sign : 0);
  }

  /** Stages from a target's bands to amounts of ink. */
  public List<Stage> stages(double[] wavelengths) {
    return Stages.join(coordinates.ofTarget(wavelengths), stages);
  }
}
