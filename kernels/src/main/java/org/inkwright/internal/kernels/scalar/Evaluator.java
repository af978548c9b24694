package org.inkwright.internal.kernels.scalar;

import static org.inkwright.internal.kernels.stage.LabConversion.WHITE_X;
import static org.inkwright.internal.kernels.stage.LabConversion.WHITE_Z;
import static org.inkwright.internal.kernels.stage.LabConversion.compress;
import static org.inkwright.internal.kernels.stage.LabConversion.expand;

import java.util.List;
import org.inkwright.internal.kernels.stage.Curves;
import org.inkwright.internal.kernels.stage.LabConversion;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.kernels.stage.Pin;
import org.inkwright.internal.kernels.stage.Pipeline;
import org.inkwright.internal.kernels.stage.Stage;
import org.inkwright.internal.kernels.stage.Table;

/** Takes single colours through a pipeline in double precision. Safe to share between threads. */
public final class Evaluator {
  private static final ThreadLocal<Scratch> SCRATCH = ThreadLocal.withInitial(Scratch::new);

  private final Pipeline pipeline;
  private final Stage[] stages;
  private final int width;

  /** Prepares to evaluate a pipeline. */
  public Evaluator(Pipeline pipeline) {
    this.pipeline = pipeline;
    this.stages = pipeline.stages().toArray(new Stage[0]);
    this.width = pipeline.width();
  }

  /** Prepares to evaluate one or more stages in order. */
  public static Evaluator of(List<? extends Stage> stages) {
    return new Evaluator(Pipeline.of(stages));
  }

  /** The result for one colour, in a new array. */
  public double[] apply(double... input) {
    double[] output = new double[pipeline.outputs()];
    evaluate(input, output);
    return output;
  }

  /** Evaluates one colour without allocating. The two arrays may be the same. */
  public void evaluate(double[] input, double[] output) {
    Pin pin = pipeline.pin();
    if (pin != null && matches(pin, input)) {
      System.arraycopy(pin.output(), 0, output, 0, pipeline.outputs());
      return;
    }
    Scratch scratch = SCRATCH.get();
    scratch.reserve(width);
    double[] in = scratch.first;
    double[] out = scratch.second;
    System.arraycopy(input, 0, in, 0, pipeline.inputs());
    for (Stage stage : stages) {
      evaluate(stage, in, out, scratch);
      double[] result = out;
      out = in;
      in = result;
    }
    System.arraycopy(in, 0, output, 0, pipeline.outputs());
  }

  private static void evaluate(Stage stage, double[] in, double[] out, Scratch scratch) {
    if (stage instanceof Curves curves) {
      for (int c = 0; c < curves.inputs(); c++) {
        out[c] = curves.curves().get(c).apply(in[c]);
      }
    } else if (stage instanceof Matrix matrix) {
      multiply(matrix, in, out);
    } else if (stage instanceof Table table) {
      scratch.interpolator.interpolate(table, in, out);
    } else if (stage == LabConversion.XYZ_TO_LAB) {
      xyzToLab(in, out);
    } else if (stage == LabConversion.LAB_TO_XYZ) {
      labToXyz(in, out);
    } else {
      throw new AssertionError(stage);
    }
  }

  private static boolean matches(Pin pin, double[] color) {
    for (int c = 0; c < pin.input().length; c++) {
      if (!(Math.abs(color[c] - pin.input()[c]) <= Pin.TOLERANCE)) {
        return false;
      }
    }
    return true;
  }

  private static void multiply(Matrix matrix, double[] in, double[] out) {
    int columns = matrix.inputs();
    for (int row = 0; row < matrix.outputs(); row++) {
      double sum = matrix.offset()[row];
      for (int column = 0; column < columns; column++) {
        sum += matrix.coefficients()[row * columns + column] * in[column];
      }
      out[row] = sum;
    }
  }

  private static void xyzToLab(double[] xyz, double[] lab) {
    double fy = compress(xyz[1]);
    lab[0] = 116 * fy - 16;
    lab[1] = 500 * (compress(xyz[0] / WHITE_X) - fy);
    lab[2] = 200 * (fy - compress(xyz[2] / WHITE_Z));
  }

  private static void labToXyz(double[] lab, double[] xyz) {
    double fy = (lab[0] + 16) / 116;
    xyz[0] = WHITE_X * expand(fy + lab[1] / 500);
    xyz[1] = expand(fy);
    xyz[2] = WHITE_Z * expand(fy - lab[2] / 200);
  }

  /** One thread's working memory. */
  private static final class Scratch {
    final Interpolator interpolator = new Interpolator();
    double[] first = {};
    double[] second = {};

    void reserve(int channels) {
      if (first.length < channels) {
        first = new double[channels];
        second = new double[channels];
      }
    }
  }
}
