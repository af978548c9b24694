package org.inkwright.model;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.inkwright.color.Channels;

/** The models that can be fitted. docs/models.md says how each works, and how well. */
public enum ModelKind {
  /** Neugebauer physics plus a learned residual: the most accurate. It finds misread patches. */
  AUTO(false),
  /** Third-order masking equations: 18 terms between inks and colorimetric densities. */
  MASKING3(true),
  /** Fourth-order masking equations, with 27 terms. */
  MASKING4(true),
  /** Third-order masking equations for each of three hue sectors and for the neutrals. */
  FOUR_SECTOR(true),
  /** Distance-weighted interpolation among the eight surrounding patches. */
  SHEPARD(true),
  /** Least squares on 18 terms, exact at white and at one grey. */
  GPPLS(true),
  /** Least squares on 18 terms, held to the whole grey scale. */
  GSPLS(true),
  /** A full cubic from inks to Lab. */
  POLY3(false),
  /** A full quartic from inks to Lab. */
  POLY4(false),
  /** Yule-Nielsen spectral Neugebauer. */
  YNSN(false),
  /** The same, with primaries between paper and solid too. */
  CELLULAR_YNSN(false);

  private final boolean threeChannelsOnly;

  ModelKind(boolean threeChannelsOnly) {
    this.threeChannelsOnly = threeChannelsOnly;
  }

  /** The kind with a name such as "four-sector". */
  public static ModelKind named(String name) {
    return Stream.of(values())
        .filter(kind -> kind.toString().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "\"" + name + "\" is not one of " + List.of(values())));
  }

  /** Whether it can describe a printer with these channels. */
  public boolean appliesTo(Channels channels) {
    return channels.count() == 3 || !threeChannelsOnly;
  }

  /** Its name on the command line and in model files. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
