package org.inkwright.internal.kernels.stage;

/** Gives the least and the greatest of three channels. */
public enum Extremes implements Stage {
  OF_THREE;

  @Override
  public int inputs() {
    return 3;
  }

  @Override
  public int outputs() {
    return 2;
  }

  @Override
  public String toString() {
    return "least and greatest";
  }
}
