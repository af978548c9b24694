package org.inkwright.internal.kernels.vector;

import static jdk.incubator.vector.VectorOperators.LE;
import static org.inkwright.internal.kernels.vector.Lanes.FLOATS;
import static org.inkwright.internal.kernels.vector.Lanes.WIDTH;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import org.inkwright.internal.kernels.stage.Pin;

/** Runs a {@link Pin}: one pass ahead of the stages finds its pixels, one after them sets them. */
final class PinPass {
  private PinPass() {}

  record Measure(Pin pin) implements Pass {
    @Override
    public void run(Block block) {
      Arrays.fill(block.pinDistance, 0, block.length, 0);
      for (int c = 0; c < pin.input().length; c++) {
        widen(block.planes[c], (float) pin.input()[c], block.pinDistance, block.length);
      }
    }
  }

  record Apply(Pin pin) implements Pass {
    @Override
    public void run(Block block) {
      for (int c = 0; c < pin.output().length; c++) {
        replace(block.planes[c], (float) pin.output()[c], block.pinDistance, block.length);
      }
    }
  }

  private static void widen(float[] plane, float pinned, float[] distance, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      IntVector gap = FloatVector.fromArray(FLOATS, plane, i).sub(pinned).abs().reinterpretAsInts();
      IntVector before = FloatVector.fromArray(FLOATS, distance, i).reinterpretAsInts();
      gap.max(before).reinterpretAsFloats().intoArray(distance, i);
    }
  }

  private static void replace(float[] plane, float pinned, float[] distance, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      VectorMask<Float> hit =
          FloatVector.fromArray(FLOATS, distance, i).compare(LE, (float) Pin.TOLERANCE);
      FloatVector.fromArray(FLOATS, plane, i).blend(pinned, hit).intoArray(plane, i);
    }
  }
}
