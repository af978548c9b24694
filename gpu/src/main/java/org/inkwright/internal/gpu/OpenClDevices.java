package org.inkwright.internal.gpu;

import com.aparapi.device.Device;
import com.aparapi.device.OpenCLDevice;
import com.aparapi.internal.opencl.OpenCLLoader;
import com.aparapi.internal.opencl.OpenCLPlatform;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.inkwright.internal.kernels.choice.Availability;
import org.inkwright.internal.kernels.choice.Devices;
import org.jspecify.annotations.Nullable;

/** Finds the OpenCL devices, the first time that one is asked for. */
public final class OpenClDevices implements Devices {
  /** Aparapi logs its failures as stack traces, and here they become messages. */
  private static final Logger APARAPI = Logger.getLogger("com.aparapi.logLevel");

  private final Map<OpenCLDevice, OpenClBackend> backends = new HashMap<>();
  private @Nullable List<OpenCLDevice> found;
  private String problem = "OpenCL has no device here; install a driver";

  /** Loads nothing yet. */
  public OpenClDevices() {}

  /** GPUs first, and of those, the ones with the most compute units. */
  private synchronized List<OpenCLDevice> all() {
    if (found == null) {
      found = List.of();
      APARAPI.setFilter(record -> false); // It would reset a level.
      try {
        if (OpenCLLoader.isOpenCLAvailable()) {
          found =
              OpenCLPlatform.getUncachedOpenCLPlatforms().stream()
                  .flatMap(platform -> platform.getOpenCLDevices().stream())
                  .sorted(
                      Comparator.comparing(
                              (OpenCLDevice device) -> device.getType() != Device.TYPE.GPU)
                          .thenComparingInt(device -> -device.getMaxComputeUnits()))
                  .toList();
        } else {
          problem = "OpenCL did not load: libOpenCL is missing, or Aparapi lacks this platform";
        }
      } catch (LinkageError | RuntimeException e) {
        problem = "OpenCL cannot be loaded: " + e;
      }
    }
    return found;
  }

  private Optional<OpenCLDevice> device() {
    int number = Integer.getInteger(PROPERTY, 0);
    return number >= 0 && number < all().size() ? Optional.of(all().get(number)) : Optional.empty();
  }

  @Override
  public synchronized Availability chosen() {
    List<OpenCLDevice> all = all();
    String list = all.stream().map(this::describe).collect(Collectors.joining("; "));
    return device()
        .map(
            device ->
                new Availability(
                    backends.computeIfAbsent(device, OpenClBackend::new),
                    describe(device) + (all.size() > 1 ? ", of " + list : "")))
        .orElseGet(
            () ->
                new Availability(
                    null,
                    all.isEmpty()
                        ? problem
                        : "there is no OpenCL device "
                            + System.getProperty(PROPERTY)
                            + ", only "
                            + list));
  }

  private String describe(OpenCLDevice device) {
    return "device "
        + all().indexOf(device)
        + ": "
        + device.getName().strip()
        + " (OpenCL on "
        + (device.getType() == Device.TYPE.GPU
            ? "a GPU"
            : device.getType() == Device.TYPE.CPU ? "a CPU" : "an accelerator")
        + ")";
  }

  @Override
  public boolean isGpu() {
    return device().filter(device -> device.getType() == Device.TYPE.GPU).isPresent();
  }

  @Override
  public synchronized void close() {
    backends.values().forEach(OpenClBackend::close);
  }
}
