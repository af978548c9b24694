package org.inkwright;

import java.util.Locale;
import org.inkwright.internal.kernels.choice.Availability;
import org.inkwright.internal.kernels.choice.Backends;

/** What does the arithmetic. One that is asked for by name runs or fails; it never falls back. */
public enum Backend {
  /** The fastest that runs here. If that is the scalar one, the reason is logged once. */
  AUTO,
  /** The reference, in double precision. It always runs. */
  SCALAR,
  /** SIMD through the Vector API. It needs {@code --add-modules jdk.incubator.vector}. */
  VECTOR,
  /** An OpenCL device. */
  GPU;

  /** Whether it can run in this JVM. */
  public boolean isAvailable() {
    return availability().backend() != null;
  }

  /** What it runs on, or why it cannot run. */
  public String status() {
    return availability().detail();
  }

  /** The backend that does the work: this one, or the one that {@link #AUTO} picks. */
  public Backend resolve() {
    if (this != AUTO) {
      return this;
    }
    return VECTOR.isAvailable() ? VECTOR : SCALAR;
  }

  org.inkwright.internal.kernels.Backend open() {
    return Backends.open(name().toLowerCase(Locale.ROOT));
  }

  private Availability availability() {
    return Backends.named(resolve().name().toLowerCase(Locale.ROOT));
  }
}
