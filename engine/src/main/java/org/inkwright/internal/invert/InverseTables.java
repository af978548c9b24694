package org.inkwright.internal.invert;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inkwright.color.DeltaE;
import org.inkwright.color.Lab;
import org.inkwright.internal.kernels.stage.LabConversion;
import org.inkwright.internal.kernels.stage.Stage;
import org.inkwright.internal.math.Choice;
import org.inkwright.internal.transform.Jab;
import org.inkwright.internal.transform.Rendering;
import org.inkwright.internal.transform.Stages;

/** Lays a printer's inverse out in tables, in the space that serves that printer best. */
public final class InverseTables {
  private static final int TRIAL_POINTS = 17;
  private static final int TRIAL_COLORS = 1500;

  private final Separator separator;
  private final Press press;

  /** Lab colours all over the gamut. */
  private final double[][] gamut;

  /** Takes a printer. */
  public InverseTables(Separator separator) {
    this.separator = separator;
    press = separator.press();
    gamut = press.bulk.apply(Jab.TO_LAB, press.sampleColors);
  }

  /** The spaces of Balasubramanian's table. */
  public List<TableSpace> papersSpaces() {
    return TableSpace.all(press, gamut);
  }

  /** The spaces that a version of ICC can put between Lab and a table. */
  public List<TableSpace> iccSpaces(int version) {
    return version < 4 || press.inks < 3
        ? List.of(TableSpace.LAB)
        : List.of(TableSpace.LAB, PrinterRgb.fitToLab(press, gamut));
  }

  Lattice lattice(TableSpace space, int points) {
    return Lattice.of(space, gamut, points);
  }

  /** The space in which a small table is nearest to the solver, in gamut and in the source's. */
  TableSpace best(List<TableSpace> spaces) {
    if (spaces.size() == 1) {
      return spaces.get(0);
    }
    Random random = new Random(2);
    double[][] source =
        Stream.generate(() -> random.doubles(separator.gamutSource().channels().count()).toArray())
            .limit(TRIAL_COLORS)
            .toArray(double[][]::new);
    double[][] colors =
        Stream.concat(
                Stream.of(printable(TRIAL_COLORS)),
                Stream.of(
                    press.bulk.apply(
                        Stages.join(
                            separator.gamutSource().toXyz(Rendering.COLORIMETRIC),
                            List.of(LabConversion.XYZ_TO_LAB)),
                        source)))
            .toArray(double[][]::new);
    double[][] wanted = print(solver(), colors);
    return Choice.least(
        spaces.stream(),
        space -> meanError(wanted, print(table(space, TRIAL_POINTS, 2), colors), DeltaE.CIEDE2000));
  }

  /** The mean ΔE76 of printable colours through a tetrahedral table and then the printer. */
  public double error(TableSpace space, int points) {
    double[][] colors = printable(4 * TRIAL_COLORS);
    return meanError(colors, print(table(space, points, 0), colors), DeltaE.CIE76);
  }

  /** The share of a space's cube that the printer can print. */
  public double volume(TableSpace space) {
    return new GamutProbe(separator)
        .shareOf(Stages.reverse(space.fromLab()), GamutProbe.evenPoints());
  }

  /** The share of a table's nodes that the printer can print. */
  public double nodesInGamut(TableSpace space, int points) {
    double[][] nodes =
        IntStream.range(0, points * points * points)
            .mapToObj(
                node ->
                    IntStream.of(node / (points * points), node / points % points, node % points)
                        .mapToDouble(step -> step / (points - 1.0))
                        .toArray())
            .toArray(double[][]::new);
    return new GamutProbe(separator)
        .shareOf(
            Stages.reverse(
                Stages.join(space.fromLab(), List.of(lattice(space, points).placement()))),
            nodes);
  }

  private double[][] printable(int count) {
    return press.bulk.apply(Stages.join(press.model.stages(), Jab.TO_LAB), press.sample(count, 2));
  }

  /** From Lab to amounts of ink. */
  private List<Stage> solver() {
    return Stages.join(
        Jab.FROM_LAB,
        separator.toInks(
            press.inversion(separator.nearness(), separator.pulls(), new LongAdder())));
  }

  private List<Stage> table(TableSpace space, int points, int linearAxes) {
    Lattice lattice = lattice(space, points);
    return lattice.through(lattice.tabulate(solver(), press.bulk, linearAxes));
  }

  private double[][] print(List<Stage> toInks, double[][] colors) {
    return press.bulk.apply(Stages.join(toInks, press.model.stages(), Jab.TO_LAB), colors);
  }

  private static double meanError(double[][] wanted, double[][] got, DeltaE metric) {
    return IntStream.range(0, wanted.length)
            .mapToDouble(i -> metric.between(Lab.of(wanted[i]), Lab.of(got[i])))
            .sum()
        / wanted.length;
  }
}
