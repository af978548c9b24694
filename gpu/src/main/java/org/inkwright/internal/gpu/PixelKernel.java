package org.inkwright.internal.gpu;

import com.aparapi.Range;
import java.util.function.Consumer;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.stage.Pin;

/** Takes one pixel through a whole program. Its samples cross the bus in their own size. */
final class PixelKernel extends InversionKernel {
  private static final float PIN_TOLERANCE = (float) Pin.TOLERANCE;

  // One of each three is in use, by the size of a sample.
  byte[] bytesIn = new byte[1];
  char[] shortsIn = new char[1];
  float[] floatsIn = new float[1];
  byte[] bytesOut = new byte[1];
  char[] shortsOut = new char[1];
  float[] floatsOut = new float[1];

  /** For each pixel, if the program has inversions. */
  int[] faults = new int[1];

  int pixels;
  int codeSize;
  int pin;
  int inversions;
  int inputs;
  int outputs;
  int sizeIn;
  int sizeOut;

  // The ranges that floats are clamped to.
  float leastIn;
  float mostIn;
  float leastOut;
  float mostOut;

  @Override
  public void run() {
    int pixel = getGlobalId();
    if (pixel < pixels) {
      for (int c = 0; c < inputs; c++) {
        r[c] = load(pixel * inputs + c);
      }
      int fault = interpret();
      if (pin >= 0) {
        applyPin();
      }
      for (int k = 0; k < outputs; k++) {
        store(pixel * outputs + k, r[inputs + k]);
      }
      if (inversions > 0) {
        faults[pixel] = fault;
      }
    }
  }

  int interpret() {
    int fault = 0;
    int at = 0;
    while (at < codeSize) {
      if (code[at] == Program.INVERT) {
        fault |= invert(at);
        at = integers[code[at + 5] + 5];
      } else {
        runStages(at, at + Program.SIZE);
        at += Program.SIZE;
      }
    }
    return fault;
  }

  void applyPin() {
    float distance = 0f;
    for (int c = 0; c < inputs; c++) {
      distance = max(distance, abs(r[c] - constants[pin + c]));
    }
    if (distance <= PIN_TOLERANCE) {
      for (int k = inputs; k < inputs + outputs; k++) {
        r[k] = constants[pin + k];
      }
    }
  }

  float load(int index) {
    float value = 0f;
    if (sizeIn == 1) {
      value = (bytesIn[index] & 0xFF) / 255f;
    } else if (sizeIn == 2) {
      value = shortsIn[index] / 65535f;
    } else {
      value = within(floatsIn[index], leastIn, mostIn);
    }
    return value;
  }

  void store(int index, float value) {
    if (sizeOut == 1) {
      bytesOut[index] = (byte) (int) (unit(value) * 255f + 0.5f);
    } else if (sizeOut == 2) {
      shortsOut[index] = (char) (int) (unit(value) * 65535f + 0.5f);
    } else {
      floatsOut[index] = within(value, leastOut, mostOut);
    }
  }

  /** Both halves pass over NaN, which so becomes 0. */
  float within(float value, float least, float most) {
    return min(max(value, 0f), most) + max(min(value, 0f), least);
  }

  // The rest runs on the host.

  void loadProgram(Program program) {
    code = program.code;
    integers = program.integers;
    constants = program.constants;
    nodes = program.nodes;
    codeSize = code.length - 1;
    pin = program.pin;
    inversions = program.inversions.size();
    put(code).put(integers).put(constants).put(nodes);
  }

  /** Has an array of samples filled, to be sent with the next run. */
  void prepareInput(Layout layout, int count, Consumer<Object> filler) {
    pixels = count;
    inputs = layout.channels();
    sizeIn = layout.coding().bytes();
    leastIn = layout.coding().min();
    mostIn = layout.coding().max();
    bytesIn = (byte[]) Staging.resize(bytesIn, sizeIn == 1 ? count * inputs : 1);
    shortsIn = (char[]) Staging.resize(shortsIn, sizeIn == 2 ? count * inputs : 1);
    floatsIn = (float[]) Staging.resize(floatsIn, sizeIn == 4 ? count * inputs : 1);
    if (sizeIn == 2) {
      short[] shorts = new short[count * inputs];
      filler.accept(shorts);
      Staging.toChars(shorts, shortsIn, 0);
    } else {
      filler.accept(sizeIn == 1 ? bytesIn : floatsIn);
    }
    put(bytesIn).put(shortsIn).put(floatsIn);
  }

  void prepareOutput(Layout layout, int count) {
    outputs = layout.channels();
    sizeOut = layout.coding().bytes();
    leastOut = layout.coding().min();
    mostOut = layout.coding().max();
    bytesOut = (byte[]) Staging.resize(bytesOut, sizeOut == 1 ? count * outputs : 1);
    shortsOut = (char[]) Staging.resize(shortsOut, sizeOut == 2 ? count * outputs : 1);
    floatsOut = (float[]) Staging.resize(floatsOut, sizeOut == 4 ? count * outputs : 1);
    faults = (int[]) Staging.resize(faults, inversions > 0 ? count : 1);
  }

  Object fetchOutput() {
    get(bytesOut).get(shortsOut).get(floatsOut).get(faults);
    return sizeOut == 1 ? bytesOut : sizeOut == 2 ? Staging.toShorts(shortsOut) : floatsOut;
  }

  /** Aparapi would otherwise carry on in Java threads, and say nothing. */
  @Override
  public boolean hasFallbackAlgorithm() {
    return true;
  }

  @Override
  public void executeFallbackAlgorithm(Range range, int pass) {
    throw new UnsupportedOperationException("OpenCL failed to run the kernel");
  }
}
