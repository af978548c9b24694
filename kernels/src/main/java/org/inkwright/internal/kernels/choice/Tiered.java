package org.inkwright.internal.kernels.choice;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.inkwright.internal.kernels.Backend;
import org.inkwright.internal.kernels.Kernel;
import org.inkwright.internal.kernels.pass.Passes;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.stage.Pipeline;
import org.inkwright.internal.kernels.vector.VectorBackend;

/** The automatic choice on the CPU. It looks for the Vector API only when that would be of use. */
final class Tiered implements Backend {
  private final Supplier<Availability> probe;
  private final Backend plain;
  private final Consumer<String> warnings;
  private final AtomicBoolean warned = new AtomicBoolean();

  /** Unless the Vector API is worth trying, says why at once. */
  Tiered(
      Supplier<Availability> probe, Backend plain, boolean worthTrying, Consumer<String> warnings) {
    this.probe = probe;
    this.plain = plain;
    this.warnings = warnings;
    if (!worthTrying) {
      warn(probe.get());
    }
  }

  @Override
  public Kernel compile(Pipeline pipeline, Layout source, Layout target) {
    return Passes.cover(pipeline)
        ? Race.enter(pipeline, source, target, () -> vector().map(found -> VectorBackend.LOOPS))
        : vector().orElse(plain).compile(pipeline, source, target);
  }

  private Optional<Backend> vector() {
    Availability vector = probe.get();
    warn(vector);
    return Optional.ofNullable(vector.backend());
  }

  private void warn(Availability vector) {
    if (vector.backend() == null && !warned.getAndSet(true)) {
      warnings.accept("Inkwright is using plain Java, which is slower: " + vector.detail());
    }
  }
}
