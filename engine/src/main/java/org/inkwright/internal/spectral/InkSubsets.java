package org.inkwright.internal.spectral;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Choices of some of a printer's inks. Each has 1 for an ink that is in it, and 0 for the rest. */
final class InkSubsets {
  private InkSubsets() {}

  /** Every subset of a size. Eight inks have at most 70. */
  static List<double[]> all(int inks, int size) {
    return IntStream.range(0, 1 << inks)
        .filter(bits -> Integer.bitCount(bits) == size)
        .mapToObj(bits -> IntStream.range(0, inks).mapToDouble(ink -> (bits >> ink) & 1).toArray())
        .toList();
  }

  /** The inks of which there is most. */
  static double[] greatest(double[] amounts, int size) {
    double[] subset = new double[amounts.length];
    IntStream.range(0, amounts.length)
        .boxed()
        .sorted(Comparator.comparingDouble(ink -> -amounts[ink]))
        .limit(size)
        .forEach(ink -> subset[ink] = 1);
    return subset;
  }
}
