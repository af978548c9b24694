package org.inkwright.internal.kernels;

import net.jqwik.api.lifecycle.LifecycleContext;
import net.jqwik.api.lifecycle.SkipExecutionHook;
import org.inkwright.internal.kernels.choice.Availability;

/**
 * Skips properties without the backend under test. To jqwik, a failed assumption is one lost try.
 */
final class NeedsBackend implements SkipExecutionHook {
  @Override
  public SkipResult shouldBeSkipped(LifecycleContext context) {
    Availability backend = Conformance.underTest();
    return backend.backend() != null || "true".equals(System.getenv("CI"))
        ? SkipResult.doNotSkip()
        : SkipResult.skip(backend.detail());
  }
}
