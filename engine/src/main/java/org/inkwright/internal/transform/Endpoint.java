package org.inkwright.internal.transform;

import java.util.List;
import java.util.OptionalDouble;
import org.inkwright.color.Channels;
import org.inkwright.color.Xyz;
import org.inkwright.internal.kernels.stage.Stage;

/** One end of a conversion: anything that relates its own channels to media-relative XYZ. */
public interface Endpoint {
  /** The channels on the device's side. */
  Channels channels();

  /** Stages from those channels to XYZ. Throws {@link InvalidInputException} if there are none. */
  List<Stage> toXyz(Rendering rendering);

  /** Stages from XYZ to those channels. Throws {@link InvalidInputException} if there are none. */
  List<Stage> fromXyz(Rendering rendering);

  /** What {@link #toXyz} is for the absolute intent. The XYZ is still relative to the media. */
  default List<Stage> toXyzForAbsolute() {
    return toXyz(Rendering.COLORIMETRIC);
  }

  /** What {@link #fromXyz} is for the absolute intent. The XYZ is still relative to the media. */
  default List<Stage> fromXyzForAbsolute() {
    return fromXyz(Rendering.COLORIMETRIC);
  }

  /** The white that relative colours are scaled by to become absolute. */
  Xyz mediaWhite();

  /** Whether {@link #toXyz} serves this rendering itself, rather than through another's table. */
  boolean describes(Rendering rendering);

  /** Whether it is at heart curves and a matrix, whose black is simply that of its device. */
  boolean hasShaper();

  /** Whether {@link #fromXyz} has a table for this rendering, which may map the gamut. */
  boolean hasInverseTable(Rendering rendering);

  /**
   * Whether it follows ICC version 4, where perceptual and saturation have a black of their own.
   */
  boolean isVersion4();

  /** The L* that {@link #fromXyz} takes for black, where that need not be found by trial. */
  default OptionalDouble knownBlack(Rendering rendering) {
    return OptionalDouble.empty();
  }

  /** Its stages to XYZ, in a form that may take longer to prepare but is quicker for each pixel. */
  default List<Stage> forPixels(List<Stage> toXyz) {
    return toXyz;
  }
}
