package org.inkwright.internal.kernels.choice;

import java.util.Optional;

/** Finds the incubator module of the Vector API, or loads it. */
final class VectorModule {
  static final String NAME = "jdk.incubator.vector";
  private static final String LOADER_PACKAGE = "jdk.internal.module";

  private VectorModule() {}

  /** Whether it is there or may be loaded, which is quick to tell. */
  static boolean isInReach() {
    return Object.class.getModule().isExported(LOADER_PACKAGE, VectorModule.class.getModule())
        || find().isPresent();
  }

  static Optional<Module> get() {
    return find().or(VectorModule::load);
  }

  /** Goes by a class, because a module that is loaded after start-up is not in the boot layer. */
  private static Optional<Module> find() {
    try {
      ClassLoader loader = VectorModule.class.getClassLoader();
      return Optional.of(Class.forName(NAME + ".Vector", false, loader).getModule());
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    }
  }

  /**
   * Loads the module the way that the JVM does for an agent, if it was given leave to, as the
   * command gives it. Named on the command line, the module costs every start some time, and a
   * warning that cannot be turned off.
   */
  private static Optional<Module> load() {
    try {
      Class<?> modules = Class.forName(LOADER_PACKAGE + ".Modules");
      return Optional.of((Module) modules.getMethod("loadModule", String.class).invoke(null, NAME));
    } catch (ReflectiveOperationException notAllowed) {
      return Optional.empty();
    }
  }
}
