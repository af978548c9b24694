package org.inkwright.internal.gpu;

import org.inkwright.internal.kernels.stage.Density;
import org.inkwright.internal.kernels.stage.LabConversion;
import org.inkwright.internal.kernels.stage.Table;

/**
 * The device's form of each stage but inversion. Arguments are as {@link Program} lays them out.
 */
abstract class StageKernel extends com.aparapi.Kernel {
  private static final float WHITE_X = (float) LabConversion.WHITE_X;
  private static final float WHITE_Z = (float) LabConversion.WHITE_Z;
  private static final float KNEE = (float) LabConversion.KNEE;
  private static final float TOE_SLOPE = (float) LabConversion.TOE_SLOPE;
  private static final float TOE_OFFSET = (float) LabConversion.TOE_OFFSET;
  private static final float DENSEST = (float) Density.LIMIT;
  private static final int MAX_AXES = 16;

  protected int[] code = new int[1];
  protected int[] integers = new int[1];
  protected float[] constants = new float[1];
  protected char[] nodes = new char[1];

  @PrivateMemorySpace(Program.REGISTERS)
  protected float[] r = new float[Program.REGISTERS];

  @PrivateMemorySpace(MAX_AXES)
  protected float[] fraction = new float[MAX_AXES];

  @PrivateMemorySpace(MAX_AXES)
  protected int[] stride = new int[MAX_AXES];

  /** Runs the instructions from one place in the code up to another. */
  protected void runStages(int first, int end) {
    for (int at = first; at < end; at += Program.SIZE) {
      int operation = code[at];
      int in = code[at + 1];
      int out = code[at + 2];
      int inputs = code[at + 3];
      int outputs = code[at + 4];
      if (operation == Program.MATRIX) {
        matrix(in, out, outputs, code[at + 5], code[at + 6]);
      } else if (operation == Program.TABLE) {
        table(in, out, inputs, outputs, code[at + 5]);
      } else if (operation <= Program.PARAMETRIC_INVERSE) {
        r[out] = curve(operation, unit(r[in]), integers[code[at + 5]], code[at + 6]);
      } else if (operation <= Program.TO_XYZ) {
        lab(operation, in, out);
      } else if (operation <= Program.POWER) {
        for (int c = 0; c < inputs; c++) {
          r[out + c] = exponential(operation, r[in + c], constants[code[at + 6]]);
        }
      } else if (operation == Program.EXTREMES) {
        r[out] = min(r[in], min(r[in + 1], r[in + 2]));
        r[out + 1] = max(r[in], max(r[in + 1], r[in + 2]));
      } else if (operation == Program.TERMS) {
        terms(in, out, outputs, code[at + 5]);
      } else if (operation == Program.NEUGEBAUER) {
        neugebauer(in, out, inputs, outputs, integers[code[at + 5]], code[at + 6]);
      } else {
        radial(in, out, inputs, outputs, integers[code[at + 5]], code[at + 6]);
      }
    }
  }

  /** OpenCL's fmax passes over NaN, which so counts as 0. */
  protected float unit(float x) {
    return min(max(x, 0f), 1f);
  }

  protected void matrix(int in, int out, int rows, int lengths, int offsets) {
    int entry = rows;
    for (int row = 0; row < rows; row++) {
      float sum = constants[offsets + row];
      int end = entry + integers[lengths + row];
      for (int i = entry; i < end; i++) {
        sum += constants[offsets + i] * r[in + integers[lengths + i]];
      }
      entry = end;
      r[out + row] = sum;
    }
  }

  protected float curve(int operation, float x, int samples, int at) {
    float y = 0f;
    if (operation == Program.SAMPLED) {
      int cell = min((int) (x * (samples - 1)), samples - 2);
      y =
          constants[at + cell]
              + (x * (samples - 1) - cell) * (constants[at + cell + 1] - constants[at + cell]);
    } else if (operation == Program.SAMPLED_INVERSE) {
      y = bisect(x, samples, at);
    } else if (operation == Program.PARAMETRIC) {
      y = parametric(x, at);
    } else {
      y = parametricInverse(x, at);
    }
    return unit(y);
  }

  /** The constants are ICC's g, a, b, c, d, e and f. */
  protected float parametric(float x, int at) {
    float base = max(constants[at + 1] * x + constants[at + 2], 0f);
    float y = constants[at + 3] * x + constants[at + 6];
    if (x >= constants[at + 4]) {
      y = pow(base, constants[at]) + constants[at + 5];
    }
    return y;
  }

  protected float parametricInverse(float y, int at) {
    float base = pow(max(y - constants[at + 5], 0f), 1f / constants[at]);
    float x = max(constants[at + 4], (base - constants[at + 2]) / constants[at + 1]);
    if (constants[at + 4] > 0f && y < constants[at + 3] * constants[at + 4] + constants[at + 6]) {
      x = constants[at + 4];
      if (constants[at + 3] != 0f) {
        x = (y - constants[at + 6]) / constants[at + 3];
      }
    }
    return x;
  }

  protected float bisect(float y, int samples, int at) {
    int below = 0;
    if (constants[at + samples - 1] < constants[at]) {
      below = samples - 1;
    }
    int above = samples - 1 - below;
    float wanted = min(y, constants[at + above]);
    float x = below;
    if (wanted > constants[at + below]) {
      while ((above - below) * (float) (above - below) > 1f) {
        int middle = (below + above) / 2;
        if (constants[at + middle] < wanted) {
          below = middle;
        } else {
          above = middle;
        }
      }
      float rise = constants[at + above] - constants[at + below];
      x = below + (above - below) * (wanted - constants[at + below]) / rise;
    }
    return x / (samples - 1);
  }

  /** Sets each axis's fraction and stride, and gives the place of the cell's first node. */
  protected int locate(int in, int axes, int outputs, int grid, int levels) {
    int origin = 0;
    int step = outputs;
    for (int axis = axes - 1; axis >= 0; axis--) {
      int points = levels > 0 ? levels : integers[grid + axis];
      float position = unit(r[in + axis]) * (points - 1);
      int cell = min((int) position, points - 2);
      fraction[axis] = position - cell;
      stride[axis] = step;
      origin += cell * step;
      step *= points;
    }
    return origin;
  }

  /** What a corner of the first axes weighs; bit i of it is set at the far end of axis i. */
  protected float weightOf(int corner, int axes) {
    float weight = 1f;
    for (int axis = 0; axis < axes; axis++) {
      weight *= ((corner >> axis) & 1) == 1 ? fraction[axis] : 1f - fraction[axis];
    }
    return weight;
  }

  protected int offsetOf(int corner, int axes) {
    int offset = 0;
    for (int axis = 0; axis < axes; axis++) {
      offset += ((corner >> axis) & 1) * stride[axis];
    }
    return offset;
  }

  protected void table(int in, int out, int axes, int outputs, int at) {
    int origin = integers[at] + locate(in, axes, outputs, at + 2, 0);
    int linear = integers[at + 1];
    sortAxes(linear, axes);
    clear(out, outputs);
    for (int corner = 0; corner < (1 << linear); corner++) {
      int node = origin + offsetOf(corner, linear);
      float weight = weightOf(corner, linear) / Table.ONE;
      float previous = 1f;
      for (int axis = linear; axis <= axes; axis++) {
        float next = axis < axes ? fraction[axis] : 0f;
        for (int c = 0; c < outputs; c++) {
          r[out + c] = r[out + c] + weight * (previous - next) * nodes[node + c];
        }
        node += stride[min(axis, axes - 1)];
        previous = next;
      }
    }
  }

  /** By falling fraction. */
  protected void sortAxes(int first, int end) {
    for (int i = first; i < end; i++) {
      for (int j = i + 1; j < end; j++) {
        float greater = fraction[j];
        int step = stride[j];
        if (greater > fraction[i]) {
          fraction[j] = fraction[i];
          stride[j] = stride[i];
          fraction[i] = greater;
          stride[i] = step;
        }
      }
    }
  }

  protected void clear(int first, int count) {
    for (int c = 0; c < count; c++) {
      r[first + c] = 0f;
    }
  }

  protected void lab(int operation, int in, int out) {
    if (operation == Program.TO_LAB) {
      float y = compress(r[in + 1]);
      r[out] = 116f * (y - TOE_OFFSET);
      r[out + 1] = 500f * (compress(r[in] / WHITE_X) - y);
      r[out + 2] = 200f * (y - compress(r[in + 2] / WHITE_Z));
    } else {
      float fy = r[in] / 116f + TOE_OFFSET;
      r[out] = WHITE_X * expand(fy + r[in + 1] / 500f);
      r[out + 1] = expand(fy);
      r[out + 2] = WHITE_Z * expand(fy - r[in + 2] / 200f);
    }
  }

  protected float compress(float t) {
    return t > KNEE * KNEE * KNEE ? cbrt(t) : TOE_SLOPE * t + TOE_OFFSET;
  }

  protected float expand(float f) {
    return f > KNEE ? f * f * f : (f - TOE_OFFSET) / TOE_SLOPE;
  }

  protected float exponential(int operation, float x, float exponent) {
    float y = 0f;
    if (operation == Program.TO_DENSITY) {
      y = max(-DENSEST, min(DENSEST, -log10(max(x, 1e-30f))));
    } else if (operation == Program.FROM_DENSITY) {
      y = exp10(-max(-DENSEST, min(DENSEST, x)));
    } else if (x > 0f) {
      y = exp2(exponent * log2(x));
    }
    return y;
  }

  protected void terms(int in, int out, int count, int first) {
    int at = first;
    for (int term = 0; term < count; term++) {
      float product = 1f;
      for (int factor = 1; factor <= integers[at]; factor++) {
        product *= r[in + integers[at + factor]];
      }
      at += integers[at] + 1;
      r[out + term] = product;
    }
  }

  protected void neugebauer(int in, int out, int inks, int bands, int levels, int primaries) {
    int origin = primaries + locate(in, inks, bands, 0, levels);
    clear(out, bands);
    for (int corner = 0; corner < (1 << inks); corner++) {
      int primary = origin + offsetOf(corner, inks);
      float area = weightOf(corner, inks);
      for (int band = 0; band < bands; band++) {
        r[out + band] = r[out + band] + area * constants[primary + band];
      }
    }
  }

  protected void radial(int in, int out, int inputs, int outputs, int centers, int at) {
    int weights = at + outputs + centers * inputs;
    for (int row = 0; row < outputs; row++) {
      r[out + row] = constants[at + row];
    }
    for (int center = 0; center < centers; center++) {
      float squared = 0f;
      for (int c = 0; c < inputs; c++) {
        float gap = r[in + c] - constants[at + outputs + center * inputs + c];
        squared += gap * gap;
      }
      float bump = (1f + sqrt(squared) + squared / 3f) * exp(-sqrt(squared));
      for (int output = 0; output < outputs; output++) {
        r[out + output] = r[out + output] + bump * constants[weights + output * centers + center];
      }
    }
  }
}
