package org.inkwright;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.inkwright.color.Channels;
import org.inkwright.internal.invert.ProcessInks;
import org.inkwright.internal.invert.Purity;
import org.inkwright.internal.invert.Reseparation;
import org.inkwright.internal.invert.Separations;
import org.inkwright.internal.invert.Separator;
import org.inkwright.internal.invert.SolvedPrinter;
import org.inkwright.internal.kernels.stage.Stage;
import org.inkwright.internal.math.Lazy;
import org.inkwright.internal.model.FittedModel;
import org.inkwright.internal.transform.Bulk;
import org.inkwright.internal.transform.Conversion;
import org.inkwright.internal.transform.Endpoint;
import org.inkwright.internal.transform.Linker;
import org.inkwright.internal.transform.Linker.Scaling;
import org.inkwright.invert.Preserve;
import org.inkwright.invert.Separation;
import org.inkwright.io.InvalidInputException;

/** From one profile to another, with every choice that bears on the result. */
record Leg(
    ColorProfile source,
    List<Stage> effects,
    ColorProfile target,
    Intent intent,
    boolean blackPointCompensation,
    Separation separation,
    Set<Preserve> preserved,
    ColorProfile gamutSource,
    PrinterCache cache,
    Backend backend) {
  /** Checks that the choices suit the profiles. */
  Leg {
    Separations.requireSuits(separation, target.channels(), target.name());
    for (Preserve what : preserved) {
      requireInSource(what, source);
      requireInTarget(what, target, separation);
    }
  }

  private static void requireInSource(Preserve what, ColorProfile source) {
    Channels from = source.channels();
    boolean inked = from.fits(Channels.CMYK);
    boolean lit = from.equals(Channels.RGB) || from.equals(Channels.GRAY);
    boolean present =
        switch (what) {
          case BLACK_PLANE, BLACK_OVERPRINTS -> inked;
          case GRAYS -> lit;
          case PURE_BLACK, PURE_PRIMARIES, PURE_SECONDARIES -> inked || lit;
        };
    if (!present) {
      throw new InvalidInputException(
          source.name(), "it is " + from + ", which has no " + inWords(what) + " to keep");
    }
  }

  private static void requireInTarget(Preserve what, ColorProfile target, Separation separation) {
    if (!ProcessInks.areAmong(target.endpoint())) {
      throw new InvalidInputException(
          target.name(),
          "it is "
              + target.channels()
              + ", and inks are kept pure only in CMYK, or among four or more with a black");
    }
    if (what == Preserve.BLACK_PLANE && !ProcessInks.areAllOf(target.endpoint())) {
      throw new InvalidInputException(
          target.name(), "the black plane is kept only in four inks of which black is the last");
    }
    boolean chromatic = what == Preserve.PURE_PRIMARIES || what == Preserve.PURE_SECONDARIES;
    if (!chromatic && Separations.mostBlack(separation) == 0) {
      throw new InvalidInputException(
          target.name(), "with no black ink allowed, its " + inWords(what) + " would not print");
    }
  }

  private static String inWords(Preserve what) {
    return what.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  Route route() {
    LongAdder unsettled = new LongAdder();
    Lazy<Separator> separator =
        new Lazy<>(
            () ->
                new Separator(
                    target.printer(),
                    separation,
                    gamutSource.endpoint(),
                    new Bulk(backend.open())));
    if (!inverts()) {
      Conversion conversion =
          finish(
              passesThrough() ? Conversion.identity(source.channels()) : connect(target.endpoint()),
              hasLimits(),
              separator,
              unsettled);
      return new Route(
          source,
          target,
          target.channels(),
          intent,
          () -> conversion,
          () -> conversion,
          () -> Optional.of(target),
          true,
          unsettled);
    }
    source.endpoint().toXyz(intent.rendering); // Refuses a source that is none now, not later.
    Lazy<ColorProfile> tables =
        new Lazy<>(() -> cache.profile(target, separation, gamutSource, separator));
    Lazy<Conversion> exact =
        new Lazy<>(
            () -> {
              SolvedPrinter solved = new SolvedPrinter(separator.get(), unsettled);
              return finish(
                  connect(solved),
                  solved.hasEquations() && separator.get().inkLimit() < target.channels().count(),
                  separator,
                  unsettled);
            });
    // One ink's profile is a gray one, with its values the other way round.
    boolean tabled = !target.channels().equals(Channels.inks(1));
    Supplier<Conversion> quick =
        tabled
            ? new Lazy<>(
                () -> finish(connect(tables.get().endpoint()), false, separator, unsettled))
            : exact;
    return new Route(
        source,
        target,
        target.channels(),
        intent,
        exact,
        quick,
        () ->
            !tabled
                ? Optional.empty()
                : Optional.of(target.icc().isPresent() ? target : tables.get()),
        true,
        unsettled);
  }

  /** Whether the destination's separation is ours to make. */
  private boolean inverts() {
    boolean afresh =
        separation.black().isPresent()
            || separation.extraInkStart().isPresent()
            || separation.maxInks().isPresent()
            || separation.perceptualStrength().isPresent();
    return afresh || (target.endpoint() instanceof FittedModel && !passesThrough());
  }

  private boolean passesThrough() {
    return effects.isEmpty() && source.sameAs(target);
  }

  private boolean hasLimits() {
    return separation.inkLimit().isPresent() || separation.blackLimit().isPresent();
  }

  Scaling scaling() {
    return intent == Intent.ABSOLUTE
        ? Scaling.ABSOLUTE
        : blackPointCompensation ? Scaling.BLACK_POINT : Scaling.RELATIVE;
  }

  private Conversion connect(Endpoint destination) {
    return Linker.connect(source.endpoint(), effects, destination, intent.rendering, scaling());
  }

  private Conversion finish(
      Conversion usual, boolean limit, Supplier<Separator> separator, LongAdder unsettled) {
    Conversion conversion = usual;
    if (preserved.contains(Preserve.BLACK_PLANE)) {
      conversion = Reseparation.keepBlack(usual, source.endpoint(), separator.get(), unsettled);
    } else if (limit) {
      conversion = Reseparation.limit(usual, separator.get(), unsettled);
    }

    return preserved.isEmpty()
        ? conversion
        : Purity.keep(
            preserved,
            conversion,
            source.endpoint(),
            target.endpoint(),
            Separations.mostBlack(separation),
            () -> inkLimit(separator));
  }

  /** Inks that pass straight through meet no limit but one that was chosen. */
  private double inkLimit(Supplier<Separator> separator) {
    return passesThrough() && !inverts()
        ? separation.inkLimit().orElse(target.channels().count())
        : separator.get().inkLimit();
  }
}
