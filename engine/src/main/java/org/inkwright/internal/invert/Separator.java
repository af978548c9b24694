package org.inkwright.internal.invert;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inkwright.internal.kernels.stage.Curve;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.kernels.stage.Nearness;
import org.inkwright.internal.kernels.stage.Polynomial;
import org.inkwright.internal.kernels.stage.Power;
import org.inkwright.internal.kernels.stage.Stage;
import org.inkwright.internal.math.Lazy;
import org.inkwright.internal.model.FittedModel;
import org.inkwright.internal.transform.BlackPoints;
import org.inkwright.internal.transform.Bulk;
import org.inkwright.internal.transform.Endpoint;
import org.inkwright.internal.transform.Rendering;
import org.inkwright.internal.transform.Stages;
import org.inkwright.invert.BlackGeneration;
import org.inkwright.invert.Separation;

/** Turns colours into a printer's inks. Each costly part is made when it is first needed. */
public final class Separator {
  /** Hue matters most and chroma least, and a grey must stay grey. */
  private static final Nearness FAITHFUL = new Nearness(0.55, 0.9, 2.5);

  /** Chroma is kept at the cost of lightness, and of some hue. */
  private static final Nearness VIVID = new Nearness(1.6, 1.6, 2.5);

  private static final double FLOOR_SLOPE = 4;
  private static final double SATURATION_BOOST = 1.15;
  private static final double USUAL_INK_LIMIT = 3;
  private static final double USUAL_EXTRA_START = 0.1;

  private final Endpoint printer;
  private final Endpoint gamutSource;
  private final Bulk bulk;
  private final double inkLimit;
  private final Optional<Calibration> calibration;
  private final Optional<Separator> behindCalibration;
  private final Lazy<Press> press;
  private final Lazy<Double> blackPoint;
  private final Lazy<List<Stage>> plan;
  private final Map<Rendering, Lazy<List<Stage>>> mappings = new EnumMap<>(Rendering.class);

  /**
   * Takes a printer of up to eight inks.
   *
   * @param gamutSource whose gamut the perceptual and saturation renderings make room for
   */
  public Separator(Endpoint printer, Separation separation, Endpoint gamutSource, Bulk bulk) {
    this(printer, separation, gamutSource, bulk, Stages.filled(printer.channels().count(), 1));
  }

  private Separator(
      Endpoint printer, Separation separation, Endpoint gamutSource, Bulk bulk, double[] ceilings) {
    calibration = Calibration.of(printer);
    behindCalibration =
        calibration.map(
            curves ->
                new Separator(
                    curves.behind((FittedModel) printer),
                    separation,
                    gamutSource,
                    bulk,
                    curves.ceilings()));
    this.printer = printer;
    this.gamutSource = gamutSource;
    inkLimit = separation.inkLimit().orElseGet(() -> usualInkLimit(printer, bulk));
    BlackGeneration generation = separation.black().orElse(BlackGeneration.MEDIUM);
    this.bulk = bulk;
    press =
        new Lazy<>(
            () -> new Press(printer, inkLimit, Separations.mostBlack(separation), ceilings, bulk));
    blackPoint = new Lazy<>(() -> press().darkest(press().inks < 3 ? 0 : 8)[0]);
    plan =
        new Lazy<>(
            () ->
                new InkPlan(
                        press(),
                        nearness(),
                        generation,
                        separation.extraInkStart().orElse(USUAL_EXTRA_START),
                        blackPoint())
                    .stages());
    mappings.put(Rendering.COLORIMETRIC, new Lazy<>(() -> Jab.FROM_XYZ));
    mappings.put(Rendering.PERCEPTUAL, new Lazy<>(() -> compress(1, FAITHFUL, 0.7)));
    mappings.put(Rendering.SATURATION, new Lazy<>(() -> compress(SATURATION_BOOST, VIVID, 0.85)));
  }

  /** A model knows nothing of more ink than its chart had, and a profile has a limit of its own. */
  private static double usualInkLimit(Endpoint printer, Bulk bulk) {
    int inks = printer.channels().count();
    if (!printer.channels().family().isInk()) {
      return inks;
    }
    if (printer instanceof FittedModel model) {
      return Math.min(USUAL_INK_LIMIT, model.mostInk());
    }
    if (!printer.hasInverseTable(Rendering.COLORIMETRIC)
        && !printer.hasInverseTable(Rendering.PERCEPTUAL)) {
      return inks;
    }
    double[][] inked =
        bulk.apply(
            Stages.join(Jab.TO_XYZ, printer.fromXyz(Rendering.COLORIMETRIC)), JabGrid.COLORS);
    return Stream.of(inked).mapToDouble(row -> Arrays.stream(row).sum()).max().orElseThrow();
  }

  /** The printer. */
  public Endpoint printer() {
    return printer;
  }

  /**
   * The separator whose amounts are the ink that is laid down, which is what limits apply to. It is
   * this one unless the printer has calibration curves.
   */
  public Separator limited() {
    return behindCalibration.orElse(this);
  }

  /** The curves between this separator's amounts and those of {@link #limited}. */
  Optional<Calibration> calibration() {
    return calibration;
  }

  /** The limit on all inks together, as chosen or by default. */
  public double inkLimit() {
    return inkLimit;
  }

  /** L* of the darkest neutral. */
  public double blackPoint() {
    return blackPoint.get();
  }

  Endpoint gamutSource() {
    return gamutSource;
  }

  Bulk bulk() {
    return bulk;
  }

  /**
   * Stages from relative XYZ to the planned amounts of ink, which are smooth but only roughly
   * right.
   */
  public List<Stage> plan() {
    return Stages.join(Jab.FROM_XYZ, plan.get());
  }

  /** The printer within its limits. */
  public Press press() {
    return press.get();
  }

  /**
   * Stages from relative XYZ to device values.
   *
   * @param unsettled counts the colours whose solve runs out of steps
   */
  public List<Stage> fromXyz(Rendering rendering, LongAdder unsettled) {
    if (calibration.isPresent()) {
      return Stages.join(
          limited().fromXyz(rendering, unsettled), List.of(calibration.get().fromInk()));
    }
    Stage inversion = press().inversion(nearness(), pulls(), unsettled);
    return Stages.join(
        map(rendering), liftGrays(), toInks(inversion), Stages.toInks(printer.channels()));
  }

  /** Stages from relative XYZ to Jab that do a rendering's own mapping, but no clipping. */
  List<Stage> map(Rendering rendering) {
    return Objects.requireNonNull(mappings.get(rendering)).get();
  }

  /** Stages from Jab to amounts of ink. */
  List<Stage> toInks(Stage inversion) {
    return press().solving(inversion, 3, List.of(), plan.get());
  }

  /** With one or two inks, most hues cannot be had, and only lightness can be kept. */
  Nearness nearness() {
    return press().inks == 1
        ? new Nearness(0, 0, 0)
        : press().inks == 2 ? new Nearness(0.3, 0.3, 0.3) : FAITHFUL;
  }

  /** The primaries' pull only keeps them from drifting where a driver prints many values alike. */
  double[] pulls() {
    return IntStream.range(0, press().inks)
        .mapToDouble(
            ink ->
                press().roles.isExtra(ink)
                    ? InkPlan.EXTRA_PULL
                    : ink == press().roles.black() ? InkPlan.GENTLE_PULL : 0.02)
        .toArray();
  }

  /**
   * A grey below the black point would trade its neutrality for a little more darkness, so it is
   * lifted. The floor falls away steeply with chroma, clear of any tinted black that is darker.
   */
  private List<Stage> liftGrays() {
    List<Stage> chroma =
        List.of(
            new Polynomial(new int[][] {{0, 2, 0}, {0, 0, 2}}, Matrix.linear(1, 1, 1)),
            new Power(1, 0.5));
    Matrix belowFloor =
        new Matrix(
            new double[] {-0.01, 0, 0, -0.01 * FLOOR_SLOPE}, new double[] {0.01 * blackPoint()});
    List<Stage> lift = List.of(Stages.beside(3, List.of(), chroma), belowFloor, Stages.clamp(1));
    return List.of(
        Stages.beside(3, List.of(), lift), Matrix.linear(3, 1, 0, 0, 100, 0, 1, 0, 0, 0, 0, 1, 0));
  }

  private List<Stage> compress(double boost, Nearness nearness, double knee) {
    List<Stage> fitted =
        Stages.join(
            List.of(BlackPoints.between(0, blackPoint())),
            Jab.FROM_XYZ,
            List.of(Matrix.scale(1, boost, boost)));
    if (press().inks < 3) {
      return fitted;
    }
    Matrix toZero =
        BlackPoints.between(BlackPoints.sourceBlack(gamutSource, Rendering.COLORIMETRIC), 0);
    double[][] surface =
        press()
            .bulk
            .apply(
                Stages.join(gamutSource.toXyz(Rendering.COLORIMETRIC), List.of(toZero), fitted),
                surfaceOf(gamutSource.channels().count()));
    List<Stage> clip =
        Stages.join(
            toInks(press().roughInversion(nearness, pulls())), press().guide.colors().stages());
    return Stages.join(
        fitted,
        new GamutCompression(surface, knee).stages(colors -> press().bulk.apply(clip, colors)));
  }

  /**
   * Device values with two channels free and the others at an end, mostly at 0 if they are many.
   */
  static double[][] surfaceOf(int channels) {
    Random random = new Random(1);
    double[][] rows = new double[3000][channels];
    for (double[] row : rows) {
      Arrays.setAll(row, c -> random.nextDouble() < 1.5 / Math.max(3, channels) ? 1 : 0);
      for (int free = 0; free < 2; free++) {
        row[random.nextInt(channels)] = Curve.clamp(1.2 * random.nextDouble() - 0.1);
      }
    }
    return rows;
  }
}
