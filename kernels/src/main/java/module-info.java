/**
 * Number crunching over blocks of pixels. Nothing here is public API.
 *
 * <p>The module does not require {@code jdk.incubator.vector}, so that programs without it compile
 * and start with no warning; it adds the read edge itself when that module is there.
 */
module org.inkwright.kernels {
  requires static transitive org.jspecify;
  requires jdk.management;

  uses org.inkwright.internal.kernels.choice.Devices;

  exports org.inkwright.internal.kernels to
      org.inkwright.engine,
      org.inkwright.gpu;
  exports org.inkwright.internal.kernels.choice to
      org.inkwright.engine,
      org.inkwright.gpu;
  exports org.inkwright.internal.kernels.pass to
      org.inkwright.gpu;
  exports org.inkwright.internal.kernels.pixel to
      org.inkwright.engine,
      org.inkwright.gpu;
  exports org.inkwright.internal.kernels.routine to
      org.inkwright.gpu;
  exports org.inkwright.internal.kernels.solver to
      org.inkwright.gpu;
  exports org.inkwright.internal.kernels.scalar to
      org.inkwright.engine,
      org.inkwright.gpu;
  exports org.inkwright.internal.kernels.stage to
      org.inkwright.engine,
      org.inkwright.gpu;
}
