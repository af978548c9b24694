package org.inkwright.internal.kernels.scalar;

import java.util.List;
import org.inkwright.internal.kernels.solver.Solver;
import org.inkwright.internal.kernels.stage.Curves;
import org.inkwright.internal.kernels.stage.Density;
import org.inkwright.internal.kernels.stage.Extremes;
import org.inkwright.internal.kernels.stage.FastForm;
import org.inkwright.internal.kernels.stage.Grid;
import org.inkwright.internal.kernels.stage.Inversion;
import org.inkwright.internal.kernels.stage.LabConversion;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.kernels.stage.Neugebauer;
import org.inkwright.internal.kernels.stage.Parallel;
import org.inkwright.internal.kernels.stage.Pin;
import org.inkwright.internal.kernels.stage.Pipeline;
import org.inkwright.internal.kernels.stage.Polynomial;
import org.inkwright.internal.kernels.stage.Power;
import org.inkwright.internal.kernels.stage.Radial;
import org.inkwright.internal.kernels.stage.Sectors;
import org.inkwright.internal.kernels.stage.SegmentedCurves;
import org.inkwright.internal.kernels.stage.Shepard;
import org.inkwright.internal.kernels.stage.Spline;
import org.inkwright.internal.kernels.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Takes single colours through a pipeline in double precision. Safe to share between threads. */
public final class Evaluator {
  private static final ThreadLocal<Scratch> SCRATCH = ThreadLocal.withInitial(Scratch::new);

  private final Pipeline pipeline;
  private final Step[] steps;
  private final int width;
  private final int outputs;

  private interface Step {
    void run(double[] in, double[] out, Scratch scratch);
  }

  /** Prepares to evaluate a pipeline. */
  public Evaluator(Pipeline pipeline) {
    this.pipeline = pipeline;
    this.steps = new Step[pipeline.stages().size()];
    for (int i = 0; i < steps.length; i++) {
      steps[i] = stepFor(pipeline.stages().get(i));
    }
    this.width = pipeline.width();
    this.outputs = pipeline.outputs();
  }

  /** Prepares to evaluate one or more stages in order. */
  public static Evaluator of(List<? extends Stage> stages) {
    return new Evaluator(Pipeline.of(stages));
  }

  private static Step stepFor(Stage stage) {
    if (stage instanceof Curves curves) {
      return (in, out, scratch) -> Formulas.curves(curves, in, out);
    } else if (stage instanceof Matrix matrix) {
      return (in, out, scratch) -> Formulas.matrix(matrix, in, out);
    } else if (stage instanceof Grid table) {
      return (in, out, scratch) -> scratch.interpolator.interpolate(table, in, out);
    } else if (stage instanceof LabConversion conversion) {
      return (in, out, scratch) -> Formulas.lab(conversion, in, out);
    } else if (stage instanceof SegmentedCurves curves) {
      return (in, out, scratch) -> Formulas.segmentedCurves(curves, in, out);
    } else if (stage instanceof Density density) {
      return (in, out, scratch) -> Formulas.density(density, in, out);
    } else if (stage instanceof Power power) {
      return (in, out, scratch) -> Formulas.power(power, in, out);
    } else if (stage instanceof Extremes) {
      return (in, out, scratch) -> Formulas.extremes(in, out);
    } else if (stage instanceof Polynomial polynomial) {
      return (in, out, scratch) -> Formulas.polynomial(polynomial, in, out);
    } else if (stage instanceof Radial radial) {
      return (in, out, scratch) -> Formulas.radial(radial, in, out);
    } else if (stage instanceof Sectors sectors) {
      return (in, out, scratch) -> Formulas.sectors(sectors, in, out);
    }
    return compoundStep(stage);
  }

  /** The stages that need working memory, or have pipelines within them. */
  private static Step compoundStep(Stage stage) {
    if (stage instanceof Spline spline) {
      return (in, out, scratch) -> scratch.splineSum.evaluate(spline, in, out);
    } else if (stage instanceof FastForm form) {
      Evaluator exact = new Evaluator(form.exact());
      return (in, out, scratch) -> exact.run(in, out, 0, scratch.inner());
    } else if (stage instanceof Neugebauer neugebauer) {
      return (in, out, scratch) -> scratch.mixer.neugebauer(neugebauer, in, out);
    } else if (stage instanceof Shepard shepard) {
      return (in, out, scratch) -> scratch.mixer.shepard(shepard, in, out);
    } else if (stage instanceof Inversion inversion) {
      return new Interpreter(Solver.routine(inversion))::run;
    }
    Evaluator first = new Evaluator(((Parallel) stage).first());
    Evaluator second = new Evaluator(((Parallel) stage).second());
    return (in, out, scratch) -> {
      first.run(in, out, 0, scratch.inner());
      second.run(in, out, first.outputs, scratch.inner());
    };
  }

  /** The result for one colour, in a new array. */
  public double[] apply(double... input) {
    double[] output = new double[outputs];
    evaluate(input, output);
    return output;
  }

  /** Evaluates one colour without allocating. The two arrays may be the same. */
  public void evaluate(double[] input, double[] output) {
    Pin pin = pipeline.pin();
    if (pin != null && matches(pin, input)) {
      System.arraycopy(pin.output(), 0, output, 0, outputs);
    } else {
      run(input, output, 0, SCRATCH.get());
    }
  }

  void run(double[] input, double[] output, int firstOutput, Scratch scratch) {
    scratch.reserve(width);
    double[] in = scratch.first;
    double[] out = scratch.second;
    System.arraycopy(input, 0, in, 0, pipeline.inputs());
    for (Step step : steps) {
      step.run(in, out, scratch);
      double[] result = out;
      out = in;
      in = result;
    }
    System.arraycopy(in, 0, output, firstOutput, outputs);
  }

  private static boolean matches(Pin pin, double[] color) {
    for (int c = 0; c < pin.input().length; c++) {
      if (!(Math.abs(color[c] - pin.input()[c]) <= Pin.TOLERANCE)) {
        return false;
      }
    }
    return true;
  }

  /** One thread's working memory. */
  static final class Scratch {

    final Interpolator interpolator = new Interpolator();
    final Mixer mixer = new Mixer();
    final SplineSum splineSum = new SplineSum();
    double[] first = {};
    double[] second = {};
    private double[] routineValues = {};
    private double[] arguments = {};
    private @Nullable Scratch inner;

    /** Room for the values of a routine. */
    double[] routineValues(int count) {
      if (routineValues.length < count) {
        routineValues = new double[count];
      }
      return routineValues;
    }

    /** Room for the channels that a routine passes to a pipeline, and gets back. */
    double[] arguments(int count) {
      if (arguments.length < count) {
        arguments = new double[count];
      }
      return arguments;
    }

    void reserve(int channels) {
      if (first.length < channels) {
        first = new double[channels];
        second = new double[channels];
      }
    }

    /** For a pipeline within a stage. */
    Scratch inner() {
      if (inner == null) {
        inner = new Scratch();
      }
      return inner;
    }
  }
}
