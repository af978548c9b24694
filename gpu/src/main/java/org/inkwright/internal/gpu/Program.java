package org.inkwright.internal.gpu;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inkwright.internal.kernels.stage.Curve;
import org.inkwright.internal.kernels.stage.Curves;
import org.inkwright.internal.kernels.stage.Density;
import org.inkwright.internal.kernels.stage.Extremes;
import org.inkwright.internal.kernels.stage.FastForm;
import org.inkwright.internal.kernels.stage.FloatTable;
import org.inkwright.internal.kernels.stage.Inversion;
import org.inkwright.internal.kernels.stage.LabConversion;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.kernels.stage.Nearness;
import org.inkwright.internal.kernels.stage.Neugebauer;
import org.inkwright.internal.kernels.stage.Parallel;
import org.inkwright.internal.kernels.stage.Pin;
import org.inkwright.internal.kernels.stage.Pipeline;
import org.inkwright.internal.kernels.stage.Polynomial;
import org.inkwright.internal.kernels.stage.Power;
import org.inkwright.internal.kernels.stage.Radial;
import org.inkwright.internal.kernels.stage.SegmentedCurves;
import org.inkwright.internal.kernels.stage.SpectralDistance;
import org.inkwright.internal.kernels.stage.Stage;
import org.inkwright.internal.kernels.stage.Table;

/**
 * A pipeline as the flat arrays that the kernel reads. A work item keeps its values in registers,
 * and each instruction says which it reads and writes, so that branches need no nesting.
 *
 * <p>An instruction is its operation, its first source and first target register, its numbers of
 * inputs and outputs, and where its integers and its constants begin.
 */
final class Program {
  static final int REGISTERS = 2048;
  static final int SIZE = 7;

  static final int MATRIX = 0;
  static final int TABLE = 1;
  static final int SAMPLED = 2;
  static final int SAMPLED_INVERSE = 3;
  static final int PARAMETRIC = 4;
  static final int PARAMETRIC_INVERSE = 5;
  static final int TO_LAB = 6;
  static final int TO_XYZ = 7;
  static final int TO_DENSITY = 8;
  static final int FROM_DENSITY = 9;
  static final int POWER = 10;
  static final int EXTREMES = 11;
  static final int TERMS = 12;
  static final int NEUGEBAUER = 13;
  static final int RADIAL = 14;

  /** It is followed by the instructions of its model and of its guide, which it calls. */
  static final int INVERT = 15;

  final int[] code;
  final int[] integers;
  final float[] constants;
  final char[] nodes;

  /** Where the constants hold the pinned input and then its output; negative if there is none. */
  final int pin;

  /** Bit i of a pixel's faults is set if inversion i ran out of steps. */
  final List<Inversion> inversions = new ArrayList<>();

  private final List<int[]> instructions = new ArrayList<>();
  private final List<int[]> integerRuns = new ArrayList<>();
  private final List<double[]> constantRuns = new ArrayList<>();
  private final List<short[]> tables = new ArrayList<>();
  private int integerCount;
  private int constantCount;
  private int nodeCount;

  /** The inputs are in the first registers, and the outputs in those after them. */
  Program(Pipeline pipeline) {
    add(pipeline, 0, pipeline.inputs(), pipeline.inputs() + pipeline.outputs());
    Pin pinned = pipeline.pin();
    pin = pinned == null ? -1 : constants(pinned.input(), pinned.output());
    // OpenCL has no empty buffers, so each has one element to spare.
    code =
        IntStream.concat(instructions.stream().flatMapToInt(Arrays::stream), IntStream.of(0))
            .toArray();
    integers =
        IntStream.concat(integerRuns.stream().flatMapToInt(Arrays::stream), IntStream.of(0))
            .toArray();
    FloatBuffer floats = FloatBuffer.allocate(constantCount + 1);
    constantRuns.stream()
        .flatMapToDouble(Arrays::stream)
        .forEachOrdered(value -> floats.put((float) value));
    constants = floats.array();
    nodes = new char[nodeCount + 1];
    int next = 0;
    for (short[] table : tables) {
      Staging.toChars(table, nodes, next);
      next += table.length;
    }
  }

  /** The registers from {@code free} on are for working in. Stages take turns with two sets. */
  private void add(Pipeline pipeline, int source, int target, int free) {
    List<Stage> stages =
        pipeline.stages().isEmpty()
            ? List.of(
                Matrix.scale(DoubleStream.generate(() -> 1).limit(pipeline.inputs()).toArray()))
            : pipeline.stages();
    int width = stages.stream().limit(stages.size() - 1L).mapToInt(Stage::outputs).max().orElse(0);
    for (int i = 0; i < stages.size(); i++) {
      add(
          stages.get(i),
          i == 0 ? source : free + (i - 1) % 2 * width,
          i == stages.size() - 1 ? target : free + i % 2 * width,
          reserve(free, 2 * width));
    }
  }

  private static int reserve(int free, int registers) {
    if (free + registers > REGISTERS) {
      throw new UnsupportedOperationException(
          "the OpenCL backend has room for " + REGISTERS + " values a pixel, and this needs more");
    }
    return free + registers;
  }

  private void add(Stage stage, int source, int target, int free) {
    if (stage instanceof Parallel both) {
      add(both.first(), source, target, free);
      add(both.second(), source, target + both.first().outputs(), free);
    } else if (stage instanceof FastForm form) {
      add(form.exact(), source, target, free);
    } else if (stage instanceof Curves curves) {
      IntStream.range(0, curves.inputs())
          .forEach(c -> add(curves.curves().get(c), source + c, target + c));
    } else if (stage instanceof Polynomial polynomial) {
      int terms = polynomial.exponents().length;
      instructions.add(
          new int[] {TERMS, source, free, stage.inputs(), terms, integers(factors(polynomial)), 0});
      add(polynomial.coefficients(), free, target, reserve(free, terms));
    } else if (stage instanceof Inversion inversion) {
      add(inversion, source, target, free);
    } else {
      int[] details = describe(stage);
      instructions.add(
          new int[] {
            details[0], source, target, stage.inputs(), stage.outputs(), details[1], details[2]
          });
    }
  }

  /** The operation, and where its integers and its constants begin. */
  private int[] describe(Stage stage) {
    if (stage instanceof Matrix matrix) {
      // Most matrices only pick channels, so each row lists the columns that are not zero.
      int[] used =
          IntStream.range(0, matrix.coefficients().length)
              .filter(i -> matrix.coefficients()[i] != 0)
              .toArray();
      int[] lengths = new int[matrix.outputs()];
      Arrays.stream(used).forEach(i -> lengths[i / matrix.inputs()]++);
      return new int[] {
        MATRIX,
        integers(lengths, Arrays.stream(used).map(i -> i % matrix.inputs()).toArray()),
        constants(
            matrix.offset(),
            Arrays.stream(used).mapToDouble(i -> matrix.coefficients()[i]).toArray())
      };
    } else if (stage instanceof Table table) {
      tables.add(table.nodes());
      nodeCount += table.nodes().length;
      return new int[] {
        TABLE,
        integers(new int[] {nodeCount - table.nodes().length, table.linearAxes()}, table.grid()),
        0
      };
    } else if (stage instanceof LabConversion) {
      return new int[] {stage == LabConversion.XYZ_TO_LAB ? TO_LAB : TO_XYZ, 0, 0};
    } else if (stage instanceof Density) {
      return new int[] {stage == Density.FROM_FACTORS ? TO_DENSITY : FROM_DENSITY, 0, 0};
    } else if (stage instanceof Power power) {
      return new int[] {POWER, 0, constants(new double[] {power.exponent()})};
    } else if (stage instanceof Extremes) {
      return new int[] {EXTREMES, 0, 0};
    } else if (stage instanceof Neugebauer mixing) {
      return new int[] {
        NEUGEBAUER, integers(new int[] {mixing.levels()}), constants(mixing.primaries())
      };
    } else if (stage instanceof Radial radial) {
      return new int[] {
        RADIAL,
        integers(new int[] {radial.weights().inputs()}),
        constants(radial.weights().offset(), radial.centers(), radial.weights().coefficients())
      };
    }
    boolean fromProfile = stage instanceof SegmentedCurves || stage instanceof FloatTable;
    String what = fromProfile ? "a profile's floating-point tables" : "this model";
    throw new UnsupportedOperationException(
        "the OpenCL backend cannot run " + what + " (" + stage + "); use another backend");
  }

  /** For each term, how many factors it has, and then which inputs they are. */
  private static int[] factors(Polynomial polynomial) {
    return Stream.of(polynomial.exponents())
        .flatMapToInt(
            term ->
                IntStream.concat(
                    IntStream.of(Arrays.stream(term).sum()),
                    IntStream.range(0, term.length)
                        .flatMap(c -> IntStream.generate(() -> c).limit(term[c]))))
        .toArray();
  }

  private void add(Curve curve, int source, int target) {
    boolean inverse = curve instanceof Curve.Inverse;
    Curve forward = inverse ? curve.inverse() : curve;
    if (forward instanceof Curve.Parametric p) {
      instructions.add(
          new int[] {
            inverse ? PARAMETRIC_INVERSE : PARAMETRIC,
            source,
            target,
            1,
            1,
            0,
            constants(new double[] {p.g(), p.a(), p.b(), p.c(), p.d(), p.e(), p.f()})
          });
    } else {
      double[] values = ((Curve.Sampled) forward).values();
      instructions.add(
          new int[] {
            inverse ? SAMPLED_INVERSE : SAMPLED,
            source,
            target,
            1,
            1,
            integers(new int[] {values.length}),
            constants(values)
          });
    }
  }

  private void add(Inversion stage, int source, int target, int free) {
    int inks = stage.outputs();
    int results = free + inks;
    int beyond = reserve(results, stage.guide().outputs());
    double[] objective =
        stage.objective() instanceof Nearness nearness
            ? new double[] {nearness.chroma(), nearness.hue(), nearness.neutral()}
            : new double[] {
              ((SpectralDistance) stage.objective()).weight(),
              ((SpectralDistance) stage.objective()).rounding(),
              0
            };
    // The kind of objective, the fault's bit, the registers of the calls, and where they begin and
    // end.
    int[] details = {
      stage.objective() instanceof Nearness ? 0 : 1, 1 << inversions.size(), free, results, 0, 0
    };
    inversions.add(stage);
    instructions.add(
        new int[] {
          INVERT,
          source,
          target,
          stage.objective().values(),
          inks,
          integers(details),
          constants(
              objective,
              new double[] {
                stage.objective().tolerance(), Math.min(stage.limits().total(), 2 * inks)
              },
              stage.limits().ceilings(),
              stage.pulls())
        });
    Pipeline model = stage.model();
    add(model == null ? valuesOfGuide(stage) : model, free, results, beyond);
    details[4] = instructions.size() * SIZE;
    add(stage.guide(), free, results, beyond);
    details[5] = instructions.size() * SIZE;
  }

  private static Pipeline valuesOfGuide(Inversion stage) {
    int values = stage.objective().values();
    double[] first = new double[values * stage.guide().outputs()];
    IntStream.range(0, values).forEach(c -> first[c * stage.guide().outputs() + c] = 1);
    List<Stage> stages = new ArrayList<>(stage.guide().stages());
    stages.add(Matrix.linear(values, first));
    return Pipeline.of(stages);
  }

  private int integers(int[]... runs) {
    int first = integerCount;
    integerRuns.addAll(List.of(runs));
    integerCount += Stream.of(runs).mapToInt(run -> run.length).sum();
    return first;
  }

  private int constants(double[]... runs) {
    int first = constantCount;
    constantRuns.addAll(List.of(runs));
    constantCount += Stream.of(runs).mapToInt(run -> run.length).sum();
    return first;
  }
}
