package org.inkwright.internal.kernels.vector;

import org.inkwright.internal.kernels.pixel.Layout;

/** Moves pixels of one layout between memory and a block's planes and alpha. */
interface Port {
  static Port of(Layout layout) {
    return WholeWordPort.handles(layout)
        ? new PlanePort(layout, new WholeWordPort(layout))
        : new SlotPort(layout);
  }

  void load(Object memory, int offset, int planeStride, int count, Block block);

  void store(Object memory, int offset, int planeStride, int count, Block block);
}
