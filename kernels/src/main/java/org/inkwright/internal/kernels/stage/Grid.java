package org.inkwright.internal.kernels.stage;

/** Values at the nodes of an even grid over the unit cube. {@link Table} says how they are read. */
public interface Grid {
  /** The most axes that a grid may have. */
  int MOST_AXES = 15;

  /** Nodes along each axis, at least 2; the last axis varies fastest. */
  int[] grid();

  /** Values at each node. */
  int outputs();

  /** How many of the first axes are interpolated linearly, and not over a simplex. */
  int linearAxes();

  /** One stored value, counted through the outputs of each node in turn. */
  double stored(int index);

  /** The stored value that stands for 1. */
  double unit();
}
