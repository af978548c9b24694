package org.inkwright.measure;

/** The light under which an instrument reads, as ISO 13655 names it. Brighteners respond to it. */
public enum MeasurementCondition {
  /** A tungsten lamp, with whatever ultraviolet it has. */
  M0,
  /** D50, with its ultraviolet. */
  M1,
  /** No ultraviolet. */
  M2,
  /** No ultraviolet, and a polarising filter. */
  M3
}
