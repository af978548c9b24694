package org.inkwright.internal.kernels.choice;

import org.inkwright.internal.kernels.pixel.Layout;

/** Runs pipelines on OpenCL devices. An optional module provides it, through ServiceLoader. */
public interface Devices {
  /** The system property that picks a device by its number, from 0. */
  String PROPERTY = "inkwright.device";

  /** The pixels in one transfer: 64 MB at most, which any device has room for. */
  static int chunk(Layout from, Layout to) {
    int bytes = from.channels() * from.coding().bytes() + to.channels() * to.coding().bytes();
    return Math.max(1, Math.min(1 << 22, (1 << 26) / bytes));
  }

  /** The device that {@link #PROPERTY} names, or else the best there is. */
  Availability chosen();

  /** Whether that is a real GPU. */
  boolean isGpu();

  /** Releases what the device holds. It is opened again if it is used again. */
  void close();
}
