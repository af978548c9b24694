/** Inkwright's public API. Start at {@link org.inkwright.ColorTransform}. */
module org.inkwright.engine {
  requires static transitive org.jspecify;
  requires ejml.core;
  requires ejml.ddense;
  requires org.inkwright.kernels;

  exports org.inkwright;
  exports org.inkwright.color;
  exports org.inkwright.io;
}
