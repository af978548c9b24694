package org.inkwright.internal.gpu;

import com.aparapi.internal.opencl.OpenCLLoader;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.inkwright.internal.gpu.source.KernelSource;
import org.inkwright.internal.kernels.choice.Availability;
import org.inkwright.internal.kernels.choice.Devices;
import org.inkwright.internal.kernels.pixel.Layout;
import org.inkwright.internal.kernels.stage.Pipeline;
import org.jspecify.annotations.Nullable;

/** Finds the OpenCL devices, the first time that one is asked for. */
public final class OpenClDevices implements Devices {
  private static final String NOT_LOADED =
      "OpenCL did not load: libOpenCL is missing, or Aparapi lacks this platform";

  /** GPUs first, and of those, the ones with the most compute units. */
  private static final Comparator<Device> BEST_FIRST =
      Comparator.comparing((Device device) -> device.kind() != Device.Kind.GPU)
          .thenComparingInt(device -> -device.computeUnits());

  /** Aparapi logs its failures as stack traces, and here they become messages. */
  private static final Logger APARAPI = Logger.getLogger("com.aparapi.logLevel");

  private @Nullable List<OpenClBackend> found;
  private String problem = "OpenCL has no device here; install a driver";

  /** Loads nothing yet. */
  public OpenClDevices() {}

  private synchronized List<OpenClBackend> all() {
    if (found == null) {
      found = List.of();
      try {
        found = discover();
      } catch (LinkageError e) {
        problem = NOT_LOADED;
      } catch (UnsupportedOperationException e) {
        problem = String.valueOf(e.getMessage());
      }
    }
    return found;
  }

  /** Aparapi loads first, so that its link to OpenCL decides which library both use. */
  private static List<OpenClBackend> discover() {
    APARAPI.setFilter(record -> false); // It would reset a level.
    if (!OpenCLLoader.isOpenCLAvailable()) {
      throw new UnsupportedOperationException(NOT_LOADED);
    }
    Driver driver = new Driver();
    return driver.devices().stream()
        .sorted(BEST_FIRST)
        .map(device -> new OpenClBackend(driver, device))
        .toList();
  }

  private Optional<OpenClBackend> selected() {
    int number = Integer.getInteger(PROPERTY, 0);
    return number >= 0 && number < all().size() ? Optional.of(all().get(number)) : Optional.empty();
  }

  @Override
  public synchronized Availability chosen() {
    if (all().isEmpty()) {
      return Availability.refused(problem);
    }
    String list = all().stream().map(this::describe).collect(Collectors.joining("; "));
    OpenClBackend backend = selected().orElse(null);
    if (backend == null) {
      return Availability.refused(
          "there is no OpenCL device " + System.getProperty(PROPERTY) + ", only " + list);
    }
    return new Availability(backend, describe(backend) + (all().size() > 1 ? ", of " + list : ""));
  }

  private String describe(OpenClBackend backend) {
    return "device " + all().indexOf(backend) + ": " + backend.device();
  }

  @Override
  public boolean isGpu() {
    return selected().filter(backend -> backend.device().kind() == Device.Kind.GPU).isPresent();
  }

  @Override
  public Source source(Pipeline pipeline, Layout from, Layout to) {
    KernelSource forACard = KernelSource.of(pipeline, from, to, 1);
    return new Source(forACard.text(), forACard.tables());
  }

  @Override
  public synchronized void close() {
    if (found != null) {
      found.forEach(OpenClBackend::close);
    }
  }
}
