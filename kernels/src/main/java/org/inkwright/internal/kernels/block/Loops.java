package org.inkwright.internal.kernels.block;

/** One set of the inner loops. Every set gives the same results. */
public record Loops(PlaneLoops planes, TableLoops tables, WordLoops words) {
  /** Plain Java, which runs anywhere and is quick from its first call. */
  public static final Loops PLAIN = new Loops(new PlaneLoops(), new TableLoops(), new WordLoops());
}
