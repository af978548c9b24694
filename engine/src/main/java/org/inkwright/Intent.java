package org.inkwright;

import org.inkwright.internal.transform.Rendering;

/** The ICC rendering intents: what to preserve when two devices cannot show the same colours. */
public enum Intent {
  /** The look of the picture as a whole, by the profile maker's own gamut compression. */
  PERCEPTUAL(Rendering.PERCEPTUAL),
  /** Colours relative to each medium's white; those out of gamut are clipped. */
  RELATIVE(Rendering.COLORIMETRIC),
  /** Vividness, for charts and graphics. */
  SATURATION(Rendering.SATURATION),
  /** Measured colours, the source's paper included, as a proof needs them. */
  ABSOLUTE(Rendering.COLORIMETRIC);

  final Rendering rendering;

  Intent(Rendering rendering) {
    this.rendering = rendering;
  }

  /** As a profile's header has it. */
  int number() {
    return this == ABSOLUTE ? 3 : rendering.tagNumber();
  }
}
