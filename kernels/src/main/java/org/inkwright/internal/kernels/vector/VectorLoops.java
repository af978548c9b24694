package org.inkwright.internal.kernels.vector;

import java.util.List;
import org.inkwright.internal.kernels.block.Loops;
import org.inkwright.internal.kernels.block.Pass;
import org.inkwright.internal.kernels.pass.CmykBytes;
import org.inkwright.internal.kernels.pass.MatrixBytes;
import org.inkwright.internal.kernels.pass.RgbBytes;
import org.inkwright.internal.kernels.pass.TableShorts;

/** The vector forms of the plain loops and of the integer passes. */
final class VectorLoops extends Loops {
  VectorLoops() {
    super(new VectorPlaneLoops(), new VectorTableLoops(), new VectorWordLoops());
  }

  @Override
  public List<Pass> formOf(Pass pass) {
    if (pass instanceof RgbBytes rgb) {
      return VectorRgbBytes.passes(rgb);
    } else if (pass instanceof CmykBytes cmyk) {
      return VectorCmykBytes.passes(cmyk);
    } else if (pass instanceof MatrixBytes matrix) {
      return VectorMatrixBytes.passes(matrix);
    } else if (pass instanceof TableShorts table) {
      return VectorTableShorts.passes(table);
    }
    return List.of(pass);
  }
}
