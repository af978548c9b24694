package org.inkwright.internal.kernels;

import java.util.Map;
import org.inkwright.internal.kernels.pixel.Layout;

/**
 * A compiled pipeline. It is safe to share between threads, and on the CPU allocates nothing per
 * call.
 */
public interface Kernel {
  /**
   * Converts a run of pixels. The caller has checked types and bounds; see {@link Layout} for what
   * the memory may be. A pixel is read before it or any later pixel is written, so the target may
   * overlap the source as long as it never gets ahead of it.
   *
   * @param sourceOffset index of the first pixel's first element
   * @param sourcePlane elements from one plane to the next, for planes that share their memory
   */
  void run(
      Object source,
      int sourceOffset,
      int sourcePlane,
      Object target,
      int targetOffset,
      int targetPlane,
      int count);

  /**
   * Adds the pixels that it has converted so far to a count for each backend, if it counts them.
   */
  default void report(Map<String, Long> pixels) {}

  /**
   * Says that about so many pixels are about to come, for a kernel that gets faster only at a
   * price.
   */
  default void expect(long pixels) {}
}
