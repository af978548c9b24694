package org.inkwright.internal.kernels.vector;

import static org.inkwright.internal.kernels.vector.Lanes.FLOATS;
import static org.inkwright.internal.kernels.vector.Lanes.WIDTH;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import org.inkwright.internal.kernels.block.Block;
import org.inkwright.internal.kernels.block.Pass;
import org.inkwright.internal.kernels.stage.Neugebauer;

/**
 * Runs a {@link Neugebauer} of more than two levels. Each pixel has primaries of its own, so here
 * the lanes are bands rather than pixels, and a primary is read with plain vector loads.
 */
final class CellularPass implements Pass {
  private final int inks;
  private final int levels;
  private final int outputs;

  /** Floats from one primary to the next: whole vectors. */
  private final int pitch;

  private final float[] primaries;

  /** Floats from a cell's first primary to each of its corners. */
  private final int[] corners;

  CellularPass(Neugebauer stage) {
    inks = stage.inputs();
    levels = stage.levels();
    outputs = stage.outputs();
    pitch = FLOATS.loopBound(outputs + WIDTH - 1);
    primaries = new float[stage.count() * pitch];
    for (int i = 0; i < stage.primaries().length; i++) {
      primaries[i / outputs * pitch + i % outputs] = (float) stage.primaries()[i];
    }
    corners = new int[1 << inks];
    Neugebauer.locate(new double[inks], inks, levels, corners, new double[corners.length]);
    Arrays.setAll(corners, corner -> corners[corner] * pitch);
  }

  @Override
  public void run(Block block) {
    NeugebauerPass.findAreas(block, inks, levels);
    float[] bands = block.extra(float[].class, () -> new float[Block.SIZE * WIDTH]);
    for (int first = 0; first < outputs; first += WIDTH) {
      Arrays.fill(bands, 0);
      for (int corner = 0; corner < corners.length; corner += 2) {
        addTwo(block, corner, first, bands);
      }
      for (int band = 0; band < Math.min(WIDTH, outputs - first); band++) {
        toPlane(bands, band, block.spare[first + band], block.length);
      }
    }
    block.swap();
  }

  private void addTwo(Block block, int corner, int firstBand, float[] bands) {
    int[] origin = block.indices[0];
    float[] nearArea = block.planes[corner];
    float[] farArea = block.planes[corner + 1];
    int near = corners[corner] + firstBand;
    int far = corners[corner + 1] + firstBand;
    for (int i = 0; i < block.length; i++) {
      int cell = origin[i] * pitch;
      FloatVector sum = FloatVector.fromArray(FLOATS, bands, i * WIDTH);
      sum =
          FloatVector.fromArray(FLOATS, primaries, cell + near)
              .fma(FloatVector.broadcast(FLOATS, nearArea[i]), sum);
      sum =
          FloatVector.fromArray(FLOATS, primaries, cell + far)
              .fma(FloatVector.broadcast(FLOATS, farArea[i]), sum);
      sum.intoArray(bands, i * WIDTH);
    }
  }

  private static void toPlane(float[] bands, int band, float[] plane, int length) {
    for (int i = 0; i < length; i++) {
      plane[i] = bands[i * WIDTH + band];
    }
  }
}
