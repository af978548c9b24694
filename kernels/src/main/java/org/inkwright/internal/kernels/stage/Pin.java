package org.inkwright.internal.kernels.stage;

/**
 * Fixes the result for one input colour, in practice paper white. Profiles rarely have a node
 * exactly on white, so interpolation leaves a trace of ink there, and a trace prints as scum dots
 * over every blank part of the page.
 */
public record Pin(double[] input, double[] output) {
  /** How near each channel must be to count as the input: a quarter of a 16-bit step. */
  public static final double TOLERANCE = 0.25 / 65535;
}
