package org.inkwright.internal.kernels.pass;

/** The comparison from which the plain passes sort a few keys without branching. */
final class SortingNetwork {
  private SortingNetwork() {}

  /**
   * min(a - b, 0), for keys that are not negative. The greater key is then a minus this, and the
   * lesser is b plus this.
   */
  static int shortfall(int a, int b) {
    int difference = a - b;
    return difference & (difference >> 31);
  }
}
