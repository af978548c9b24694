package org.inkwright.color;

import java.util.List;
import java.util.stream.Stream;

/** The CIE's standard observers. */
public enum Observer {
  /** For fields of 2°: the observer of ICC profiles and of graphic arts. */
  CIE_1931(2),
  /** For fields of 10°. */
  CIE_1964(10);

  private final int degrees;
  private final List<Spectrum> matchingFunctions;

  Observer(int degrees) {
    this.degrees = degrees;
    matchingFunctions =
        Stream.of("x", "y", "z")
            .map(axis -> CieTable.column("observers.tsv", axis + degrees))
            .toList();
  }

  /** The width of its field of view: 2 or 10. */
  public int degrees() {
    return degrees;
  }

  /** Its x, y and z colour-matching functions. */
  public List<Spectrum> matchingFunctions() {
    return matchingFunctions;
  }
}
