package org.inkwright.internal.gpu;

import org.inkwright.internal.kernels.stage.Nearness;
import org.inkwright.internal.kernels.stage.Objective;

/**
 * The device's form of the reference's {@code Inverter} and {@code Cost}, which explain the method.
 * Methods take the place of the inversion's instruction, and find the rest from there.
 */
abstract class InversionKernel extends StepKernel {
  private static final int VALUES = Objective.MAX_VALUES;
  private static final float PROBE = (float) Tuning.PROBE;
  private static final float DEGREE = (float) (Math.PI / 180);

  @PrivateMemorySpace(VALUES)
  protected float[] shift = new float[VALUES];

  @PrivateMemorySpace(VALUES)
  protected float[] miss = new float[VALUES];

  @PrivateMemorySpace(VALUES)
  protected float[] lastMiss = new float[VALUES];

  @PrivateMemorySpace(VALUES)
  protected float[] push = new float[VALUES];

  /** For ll, aa, ab and bb; then the present shares of colour and of spectrum. */
  @PrivateMemorySpace(6)
  protected float[] metric = new float[6];

  /** Gives the fault's bit if it ran out of steps, and else 0. */
  protected int invert(int at) {
    int values = code[at + 3];
    int count = code[at + 4];
    for (int i = 0; i < count; i++) {
      trial[i] = r[code[at + 1] + values + i];
    }
    enforce(count, code[at + 6]);
    accept(count);
    for (int c = 0; c < values; c++) {
      shift[c] = 0f;
    }
    aimAt(at);
    float relaxation = 1f;
    int fault = integers[code[at + 5] + 1];
    int resting = 0;
    for (int round = 0; round <= Tuning.ROUNDS; round++) {
      if (measureMiss(at) <= (float) Tuning.SHIFT_TOLERANCE && resting == 1) {
        fault = 0;
        round = Tuning.ROUNDS;
      } else if (round < Tuning.ROUNDS) {
        relaxation = shiftGuide(relaxation, round, values);
        resting = descend(at);
      }
    }
    for (int j = 0; j < count; j++) {
      r[code[at + 2] + j] = inks[j];
    }
    return fault;
  }

  protected void accept(int count) {
    for (int i = 0; i < count; i++) {
      inks[i] = trial[i];
    }
  }

  /** Runs the model or the guide at the trial. */
  protected void call(int at, int first, int end) {
    for (int i = 0; i < code[at + 4]; i++) {
      r[integers[code[at + 5] + 2] + i] = trial[i];
    }
    runStages(first, end);
  }

  protected float measureMiss(int at) {
    int details = code[at + 5];
    int results = integers[details + 3];
    for (int i = 0; i < code[at + 4]; i++) {
      trial[i] = inks[i];
    }
    call(at, at + Program.SIZE, integers[details + 4]);
    for (int c = 0; c < code[at + 3]; c++) {
      miss[c] = r[results + c] - shift[c];
    }
    call(at, integers[details + 4], integers[details + 5]);
    float squared = 0f;
    for (int k = 0; k < code[at + 3]; k++) {
      miss[k] = miss[k] - r[results + k];
      squared += miss[k] * miss[k];
    }
    return squared;
  }

  protected float shiftGuide(float before, int round, int values) {
    float relaxation = 1f;
    if (round >= 2) {
      float along = 0f;
      float squared = 1e-12f;
      for (int c = 0; c < values; c++) {
        along += lastMiss[c] * (lastMiss[c] - miss[c]);
        squared += (lastMiss[c] - miss[c]) * (lastMiss[c] - miss[c]);
      }
      relaxation =
          max(
              (float) Tuning.LEAST_RELAXATION,
              min((float) Tuning.MOST_RELAXATION, before * along / squared));
    }
    for (int k = 0; k < values; k++) {
      shift[k] = shift[k] + relaxation * miss[k];
      lastMiss[k] = miss[k];
    }
    return relaxation;
  }

  /** Gives 1 if it came to rest. */
  protected int descend(int at) {
    int here = 0;
    linearize(at, here);
    float factor = (float) Tuning.FIRST_DAMPING;
    int resting = 0;
    for (int steps = 0; steps < Tuning.STEPS; steps++) {
      float cost = quadratics[here];
      float promise =
          step(
              here, factor * (sqrt(cost) + (float) Tuning.LEAST_ERROR), code[at + 4], code[at + 6]);
      if (max(promise, 0f) > constants[code[at + 6] + 3] + (float) Tuning.COST_NOISE * cost) {
        call(at, integers[code[at + 5] + 4], integers[code[at + 5] + 5]);
        linearize(at, QUADRATIC - here);
        float gain = max((cost - quadratics[QUADRATIC - here]) / promise, 0f);
        if (gain > 0f) {
          accept(code[at + 4]);
          here = QUADRATIC - here;
        }
        if (gain > (float) Tuning.GOOD_GAIN) {
          factor /= (float) Tuning.DAMPING_STEP;
        } else if (gain <= (float) Tuning.POOR_GAIN) {
          factor *= (float) Tuning.DAMPING_STEP;
        }
      } else {
        resting = 1;
        steps = Tuning.STEPS;
      }
    }
    return resting;
  }

  protected void aimAt(int at) {
    int target = code[at + 1];
    int weights = code[at + 6];
    if (integers[code[at + 5]] == 0) {
      float squared = r[target + 1] * r[target + 1] + r[target + 2] * r[target + 2];
      float gray = 1f / (1f + squared / (float) (Nearness.NEUTRAL_REACH * Nearness.NEUTRAL_REACH));
      float along = constants[weights] + gray * (constants[weights + 2] - constants[weights]);
      float across =
          constants[weights + 1] + gray * (constants[weights + 2] - constants[weights + 1]);
      float gap = (along * along - across * across) / (squared + 1e-9f);
      metric[0] = 1f;
      metric[1] = across * across + gap * r[target + 1] * r[target + 1];
      metric[2] = gap * r[target + 1] * r[target + 2];
      metric[3] = across * across + gap * r[target + 2] * r[target + 2];
    } else {
      metric[0] = difference(target, target, PROBE, 0f, 0f) / (PROBE * PROBE);
      metric[1] = difference(target, target, 0f, PROBE, 0f) / (PROBE * PROBE);
      metric[3] = difference(target, target, 0f, 0f, PROBE) / (PROBE * PROBE);
      metric[2] =
          (difference(target, target, 0f, PROBE, PROBE) / (PROBE * PROBE) - metric[1] - metric[3])
              / 2f;
    }
  }

  /** Sets a quadratic at the trial, from the guide's last results. */
  protected void linearize(int at, int quadratic) {
    int target = code[at + 1];
    int values = code[at + 3];
    int count = code[at + 4];
    int guided = integers[code[at + 5] + 3];
    for (int c = 0; c < values; c++) {
      r[guided + c] = r[guided + c] + shift[c];
    }
    float cost =
        integers[code[at + 5]] == 0
            ? squaredError(target, guided)
            : spectral(target, guided, values, code[at + 6]);
    for (int i = 0; i < count; i++) {
      float pull = constants[code[at + 6] + CEILINGS + count + i];
      float gap = trial[i] - r[target + values + count + i];
      float slope = pull * gap;
      for (int k = 0; k < values; k++) {
        slope += push[k] * r[guided + values * (1 + i) + k];
      }
      cost += pull * gap * gap;
      quadratics[quadratic + SLOPE + i] = slope;
      for (int j = 0; j < count; j++) {
        quadratics[quadratic + CURVATURE + i * INKS + j] =
            product(guided + values * (1 + i), guided + values * (1 + j), values)
                + (i == j ? pull : 0f);
      }
    }
    quadratics[quadratic] = cost;
  }

  /** Of two derivatives, under the metric. */
  protected float product(int x, int y, int values) {
    float color =
        metric[0] * r[x] * r[y]
            + metric[1] * r[x + 1] * r[y + 1]
            + metric[2] * (r[x + 1] * r[y + 2] + r[x + 2] * r[y + 1])
            + metric[3] * r[x + 2] * r[y + 2];
    float rest = 0f;
    for (int c = 3; c < values; c++) {
      rest += r[x + c] * r[y + c];
    }
    return metric[4] * color + metric[5] * rest;
  }

  protected float squaredError(int target, int color) {
    float l = r[color] - r[target];
    float a = r[color + 1] - r[target + 1];
    float b = r[color + 2] - r[target + 2];
    metric[4] = 1f;
    metric[5] = 0f;
    push[0] = l;
    push[1] = metric[1] * a + metric[2] * b;
    push[2] = metric[2] * a + metric[3] * b;
    return l * l + a * push[1] + b * push[2];
  }

  protected float spectral(int target, int color, int values, int weights) {
    float least = constants[weights + 1] * constants[weights + 1];
    float squared = difference(target, color, 0f, 0f, 0f);
    metric[4] = 0.5f / sqrt(squared + least);
    push[0] =
        metric[4]
            * ((difference(target, color, PROBE, 0f, 0f) - squared) / PROBE - PROBE * metric[0])
            / 2f;
    push[1] =
        metric[4]
            * ((difference(target, color, 0f, PROBE, 0f) - squared) / PROBE - PROBE * metric[1])
            / 2f;
    push[2] =
        metric[4]
            * ((difference(target, color, 0f, 0f, PROBE) - squared) / PROBE - PROBE * metric[3])
            / 2f;
    float weight = constants[weights] * constants[weights];
    float sum = least;
    for (int c = 3; c < values; c++) {
      sum += weight * (r[color + c] - r[target + c]) * (r[color + c] - r[target + c]);
    }
    metric[5] = 0.5f * weight / sqrt(sum);
    for (int k = 3; k < values; k++) {
      push[k] = metric[5] * (r[color + k] - r[target + k]);
    }
    return sqrt(squared + least) + sqrt(sum);
  }

  /** CIEDE2000 squared. The mean hue is the sum of the two unit vectors, so that nothing wraps. */
  protected float difference(int one, int other, float dl, float da, float db) {
    float b1 = r[one + 2];
    float b2 = r[other + 2] + db;
    float stretch =
        1.5f - 0.5f * saturation((hypot(r[one + 1], b1) + hypot(r[other + 1] + da, b2)) / 2f);
    float a1 = stretch * r[one + 1] + 1e-7f;
    float a2 = stretch * (r[other + 1] + da) + 1e-7f;
    float c1 = hypot(a1, b1);
    float c2 = hypot(a2, b2);
    float c = (c1 + c2) / 2f;
    float x = a1 * c2 + a2 * c1;
    float y = b1 * c2 + b2 * c1;
    float h = atan2(-y, -x) + 180f * DEGREE;
    float t =
        1f
            - 0.17f * cos(h - 30f * DEGREE)
            + 0.24f * cos(2f * h)
            + 0.32f * cos(3f * h + 6f * DEGREE)
            - 0.20f * cos(4f * h - 63f * DEGREE);
    float fromBlue = (h - 275f * DEGREE) / (25f * DEGREE);
    float fromMiddle = (r[one] + r[other] + dl) / 2f - 50f;
    float light =
        (r[other] - r[one] + dl)
            / (1f + 0.015f * fromMiddle * fromMiddle / sqrt(20f + fromMiddle * fromMiddle));
    float chroma = (c2 - c1) / (1f + 0.045f * c);
    float hue =
        2f * sqrt(c1 / c2) * (x * b2 - y * a2) / (hypot(x, y) + 1e-20f) / (1f + 0.015f * c * t);
    return light * light
        + chroma * chroma
        + hue * hue
        - 2f * saturation(c) * sin(60f * DEGREE * exp(-fromBlue * fromBlue)) * chroma * hue;
  }

  protected float saturation(float chroma) {
    float ratio = chroma / 25f;
    float power = ratio * ratio * ratio * ratio * ratio * ratio * ratio;
    return sqrt(power / (power + 1f));
  }
}
