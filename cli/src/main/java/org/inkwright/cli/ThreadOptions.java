package org.inkwright.cli;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The option that says how many threads convert pixels. */
final class ThreadOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "For pixels, at most this many (default: one a core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  void validate() {
    if (threads < 1) {
      throw Usage.error(command, "--threads must be at least 1");
    }
  }

  /** All but the calling thread, which converts too. They end with the process. */
  Executor helpers() {
    return threads == 1
        ? Runnable::run
        : Executors.newFixedThreadPool(threads - 1, ThreadOptions::daemon);
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "inkwright-helper");
    thread.setDaemon(true);
    return thread;
  }
}
