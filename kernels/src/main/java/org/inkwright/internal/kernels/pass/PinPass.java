package org.inkwright.internal.kernels.pass;

import java.util.Arrays;
import org.inkwright.internal.kernels.block.Block;
import org.inkwright.internal.kernels.block.PlaneLoops;
import org.inkwright.internal.kernels.stage.Pin;

/** Runs a {@link Pin}: one pass ahead of the stages finds its pixels, one after them sets them. */
final class PinPass {
  private PinPass() {}

  static void measure(Pin pin, Block block) {
    Arrays.fill(block.pinDistance, 0, block.length, 0);
    for (int c = 0; c < pin.input().length; c++) {
      float value = (float) pin.input()[c];
      block.loops.planes().widen(block.planes[c], value, block.pinDistance, block.length);
    }
  }

  static void apply(Pin pin, Block block) {
    PlaneLoops loops = block.loops.planes();
    for (int c = 0; c < pin.output().length; c++) {
      float value = (float) pin.output()[c];
      loops.replace(block.planes[c], value, block.pinDistance, (float) Pin.TOLERANCE, block.length);
    }
  }
}
