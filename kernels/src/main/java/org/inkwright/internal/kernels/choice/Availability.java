package org.inkwright.internal.kernels.choice;

import org.inkwright.internal.kernels.Backend;
import org.jspecify.annotations.Nullable;

/**
 * Whether a backend can run here.
 *
 * @param backend the backend, or null if it cannot
 * @param detail what it runs on, or why it cannot
 */
public record Availability(@Nullable Backend backend, String detail) {
  /** A backend that cannot run, and why. */
  public static Availability refused(String reason) {
    return new Availability(null, reason);
  }
}
