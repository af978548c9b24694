package org.inkwright.spectral;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.inkwright.color.Colorimeter;
import org.inkwright.color.DeltaE;
import org.inkwright.color.Spectrum;
import org.inkwright.color.Xyz;
import org.inkwright.internal.math.Points;
import org.inkwright.measure.Patch;

/**
 * The inks for one target, and how well they match it.
 *
 * @param target as it was given
 * @param print its device values, with the colour and the spectrum that the model predicts
 * @param deltaE00 between the two, under the model's light
 * @param spectralRms the RMS difference in reflectance (0..1), over the model's bands
 * @param objective the value that was minimised
 * @param inGamut whether any inks give the target's colour, to within 0.1 ΔE00
 */
public record SpectralMatch(
    Patch target,
    Patch print,
    double deltaE00,
    double spectralRms,
    double objective,
    boolean inGamut) {
  /**
   * The CIE's metamerism index in ΔE00: the difference under a test light, once the print's X, Y
   * and Z have been scaled by what would make the two match under the reference light (CIE 15).
   */
  public double metamerism(Colorimeter reference, Colorimeter test) {
    Spectrum wanted = target.spectrum().orElseThrow();
    Spectrum printed = print.spectrum().orElseThrow();
    double[] aim = reference.toXyz(wanted).toArray();
    double[] got = reference.toXyz(printed).toArray();
    double[] seen = test.toXyz(printed).toArray();
    Arrays.setAll(seen, c -> seen[c] * aim[c] / Math.max(got[c], 1e-9));
    return DeltaE.CIEDE2000.between(test.toLab(wanted), Xyz.of(seen).toLab(test.white()));
  }

  /** The RMS difference from the target's own device values (Eq. 10), if it has as many. */
  public OptionalDouble coverageDifference() {
    double[] given = target.device();
    return given.length == print.device().length
        ? OptionalDouble.of(Math.sqrt(Points.squaredDistance(given, print.device()) / given.length))
        : OptionalDouble.empty();
  }
}
