package org.inkwright.internal.kernels.vector;

import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static org.inkwright.internal.kernels.vector.Lanes.FLOATS;
import static org.inkwright.internal.kernels.vector.Lanes.ROUNDER;
import static org.inkwright.internal.kernels.vector.Lanes.ROUNDER_BITS;
import static org.inkwright.internal.kernels.vector.Lanes.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import org.inkwright.internal.kernels.stage.LabConversion;

/** Runs a {@link LabConversion}, in place. */
final class LabPass {
  private static final float WHITE_X = (float) LabConversion.WHITE_X;
  private static final float WHITE_Z = (float) LabConversion.WHITE_Z;
  private static final float KNEE = (float) LabConversion.KNEE;
  private static final float KNEE_CUBED = KNEE * KNEE * KNEE;
  private static final float TOE_SLOPE = (float) LabConversion.TOE_SLOPE;
  private static final float TOE_OFFSET = (float) LabConversion.TOE_OFFSET;

  /**
   * A float's bits are close to a linear function of its logarithm, so a third of them, plus this,
   * are the bits of its cube root to within 4%.
   */
  private static final int CUBE_ROOT_BIAS = 0x2A51_0000;

  private LabPass() {}

  static final class FromXyz implements Pass {
    @Override
    public void run(Block block) {
      float[][] planes = block.planes;
      compress(planes[0], 1 / WHITE_X, block.length);
      compress(planes[1], 1, block.length);
      compress(planes[2], 1 / WHITE_Z, block.length);
      toOpponents(planes[0], planes[1], planes[2], block.length);
    }
  }

  static final class ToXyz implements Pass {
    @Override
    public void run(Block block) {
      float[][] planes = block.planes;
      fromOpponents(planes[0], planes[1], planes[2], block.length);
      expand(planes[0], WHITE_X, block.length);
      expand(planes[1], 1, block.length);
      expand(planes[2], WHITE_Z, block.length);
    }
  }

  private static void compress(float[] plane, float scale, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      FloatVector t = FloatVector.fromArray(FLOATS, plane, i).mul(scale);
      FloatVector bits = (FloatVector) t.reinterpretAsInts().convert(I2F, 0);
      // The shift undoes the division by 256 and drops the rounder's own bits.
      IntVector third = bits.mul(1f / (3 * 256)).add(ROUNDER).reinterpretAsInts();
      FloatVector root =
          third.lanewise(LSHL, 8).add(CUBE_ROOT_BIAS - (ROUNDER_BITS << 8)).reinterpretAsFloats();
      // One step of Halley's method, then one of Newton's: the error goes 4e-2, 4e-5, 2e-9.
      FloatVector cube = root.mul(root).mul(root);
      root = root.mul(cube.add(t).add(t)).div(cube.add(cube).add(t));
      root = root.add(t.div(root.mul(root)).sub(root).mul(1f / 3));
      t.mul(TOE_SLOPE).add(TOE_OFFSET).blend(root, t.compare(GT, KNEE_CUBED)).intoArray(plane, i);
    }
  }

  private static void expand(float[] plane, float scale, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      FloatVector f = FloatVector.fromArray(FLOATS, plane, i);
      FloatVector toe = f.sub(TOE_OFFSET).mul(1 / TOE_SLOPE);
      toe.blend(f.mul(f).mul(f), f.compare(GT, KNEE)).mul(scale).intoArray(plane, i);
    }
  }

  private static void toOpponents(float[] first, float[] second, float[] third, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      FloatVector fx = FloatVector.fromArray(FLOATS, first, i);
      FloatVector fy = FloatVector.fromArray(FLOATS, second, i);
      FloatVector fz = FloatVector.fromArray(FLOATS, third, i);
      fy.sub(TOE_OFFSET).mul(116f).intoArray(first, i);
      fx.sub(fy).mul(500f).intoArray(second, i);
      fy.sub(fz).mul(200f).intoArray(third, i);
    }
  }

  private static void fromOpponents(float[] first, float[] second, float[] third, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      FloatVector fy = FloatVector.fromArray(FLOATS, first, i).mul(1f / 116).add(TOE_OFFSET);
      fy.add(FloatVector.fromArray(FLOATS, second, i).mul(1f / 500)).intoArray(first, i);
      fy.intoArray(second, i);
      fy.sub(FloatVector.fromArray(FLOATS, third, i).mul(1f / 200)).intoArray(third, i);
    }
  }
}
