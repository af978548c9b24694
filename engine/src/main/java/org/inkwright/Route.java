package org.inkwright;

import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.inkwright.color.Channels;
import org.inkwright.internal.transform.Conversion;

/**
 * The way from a source to a destination. Inverting a model takes seconds, so each part is made
 * only if it is asked for.
 *
 * @param exact with nothing baked, and each colour solved for if the destination is a model
 * @param quick the same through that model's tables, which is what gets baked
 * @param bakes whether a table could follow it
 * @param unsettled counts the solves that ran out of steps
 */
record Route(
    ColorProfile source,
    ColorProfile target,
    Channels targetChannels,
    Intent intent,
    Supplier<Conversion> exact,
    Supplier<Conversion> quick,
    Supplier<Optional<ColorProfile>> targetProfile,
    boolean bakes,
    LongAdder unsettled) {
  static Route ofLink(ColorProfile link, Conversion conversion) {
    return new Route(
        link,
        link,
        conversion.target(),
        Intent.PERCEPTUAL,
        () -> conversion,
        () -> conversion,
        Optional::empty,
        true,
        new LongAdder());
  }
}
