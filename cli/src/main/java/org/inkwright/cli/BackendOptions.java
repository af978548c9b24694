package org.inkwright.cli;

import org.inkwright.Backend;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say what does the arithmetic. */
final class BackendOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description = "auto (default), scalar, plain, vector or gpu.")
  private Backend backend = Backend.AUTO;

  @Option(
      names = "--device",
      paramLabel = "N",
      description = "With gpu: the OpenCL device, as 'backends' numbers them.")
  private @Nullable Integer device;

  /** Fails before any slow work if a device is asked for and is not there, and else says which. */
  Backend open(Terminal terminal) {
    if (backend != Backend.GPU) {
      Usage.refuse(command, "any backend but gpu", "--device");
      return backend;
    }
    if (device != null) {
      System.setProperty("inkwright.device", device.toString());
    }
    if (!backend.isAvailable()) {
      throw new UnsupportedOperationException("the gpu backend cannot run: " + backend.status());
    }
    terminal.note("running on " + backend.status());
    return backend;
  }
}
