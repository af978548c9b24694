package org.inkwright.internal.kernels.pass;

import org.inkwright.internal.kernels.block.Block;
import org.inkwright.internal.kernels.block.Pass;
import org.inkwright.internal.kernels.block.PlaneLoops;
import org.inkwright.internal.kernels.stage.LabConversion;

/** Runs a {@link LabConversion}, in place. */
final class LabPass implements Pass {
  private static final float WHITE_X = (float) LabConversion.WHITE_X;
  private static final float WHITE_Z = (float) LabConversion.WHITE_Z;

  private final LabConversion direction;

  LabPass(LabConversion direction) {
    this.direction = direction;
  }

  @Override
  public void run(Block block) {
    if (direction == LabConversion.XYZ_TO_LAB) {
      fromXyz(block);
    } else {
      toXyz(block);
    }
  }

  private static void fromXyz(Block block) {
    PlaneLoops loops = block.loops.planes();
    float[][] planes = block.planes;
    loops.compress(planes[0], 1 / WHITE_X, block.length);
    loops.compress(planes[1], 1, block.length);
    loops.compress(planes[2], 1 / WHITE_Z, block.length);
    loops.toOpponents(planes[0], planes[1], planes[2], block.length);
  }

  private static void toXyz(Block block) {
    PlaneLoops loops = block.loops.planes();
    float[][] planes = block.planes;
    loops.fromOpponents(planes[0], planes[1], planes[2], block.length);
    loops.expand(planes[0], WHITE_X, block.length);
    loops.expand(planes[1], 1, block.length);
    loops.expand(planes[2], WHITE_Z, block.length);
  }
}
