package org.inkwright.color;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A light.
 *
 * @param name what to call it
 * @param power its spectral power, on any scale
 */
public record Illuminant(String name, Spectrum power) {
  /** Tungsten, from its definition: Planck's law at 2848 K, with 1.435e7 nm K for c2. */
  public static final Illuminant A = new Illuminant("A", planck(1.435e7 / 2848));

  /** Daylight of 5003 K, the standard of graphic arts. */
  public static final Illuminant D50 = tabulated("D50");

  /** Daylight of 6504 K. */
  public static final Illuminant D65 = tabulated("D65");

  /** A cool white fluorescent tube. */
  public static final Illuminant F2 = tabulated("F2");

  /** A broad-band daylight fluorescent tube. */
  public static final Illuminant F7 = tabulated("F7");

  /** A three-band fluorescent tube. */
  public static final Illuminant F11 = tabulated("F11");

  /** Those above. */
  public static List<Illuminant> standard() {
    return List.of(A, D50, D65, F2, F7, F11);
  }

  private static Illuminant tabulated(String name) {
    return new Illuminant(name, CieTable.column("illuminants.tsv", name));
  }

  private static Spectrum planck(double scale) {
    double[] nm = IntStream.rangeClosed(360, 780).asDoubleStream().toArray();
    DoubleUnaryOperator power =
        x -> Math.pow(560 / x, 5) * Math.expm1(scale / 560) / Math.expm1(scale / x);
    return new Spectrum(nm, Arrays.stream(nm).map(power).toArray());
  }

  @Override
  public String toString() {
    return name;
  }
}
