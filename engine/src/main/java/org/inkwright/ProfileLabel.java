package org.inkwright;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.inkwright.color.Channels;
import org.inkwright.color.ColorFamily;
import org.inkwright.internal.icc.IccWriter;
import org.inkwright.internal.icc.ProfileClass;

/** What a written profile says of itself. Immutable. */
public final class ProfileLabel {
  private static final List<String> PROCESS_INKS = List.of("Cyan", "Magenta", "Yellow", "Black");

  private final int version;
  private final String description;
  private final String copyright;
  private final Instant date;

  private ProfileLabel(int version, String description, String copyright, Instant date) {
    this.version = version;
    this.description = Objects.requireNonNull(description);
    this.copyright = Objects.requireNonNull(copyright);
    this.date = Objects.requireNonNull(date);
  }

  static ProfileLabel of(String description) {
    return new ProfileLabel(2, description, "No copyright, use freely", Instant.now());
  }

  /** The same in ICC version 2, which is the default and which everything reads, or version 4. */
  public ProfileLabel withVersion(int major) {
    if (major != 2 && major != 4) {
      throw new IllegalArgumentException("the ICC version must be 2 or 4, not " + major);
    }
    return new ProfileLabel(major, description, copyright, date);
  }

  /** The same with another name for menus than that of its input. */
  public ProfileLabel withDescription(String text) {
    return new ProfileLabel(version, text, copyright, date);
  }

  /** The same with a copyright notice. */
  public ProfileLabel withCopyright(String text) {
    return new ProfileLabel(version, description, text, date);
  }

  /** The same with another date than now. */
  public ProfileLabel withDate(Instant created) {
    return new ProfileLabel(version, description, copyright, created);
  }

  /** The major ICC version. */
  public int version() {
    return version;
  }

  /** Its name in menus. */
  public String description() {
    return description;
  }

  IccWriter start(ProfileClass profileClass, Channels space, Channels connection) {
    return new IccWriter(version, profileClass, space, connection, date)
        .labels(description, copyright);
  }

  Map<String, Object> details() {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("description", description);
    facts.put("iccVersion", version);
    return facts;
  }

  /** A profile's description, or else its file's name without folder or extension. */
  static String shortName(ColorProfile profile) {
    return profile.description().equals(profile.name())
        ? profile.name().replaceAll(".*[/\\\\]|(?<=.)\\.\\w+$", "")
        : profile.description();
  }

  static List<String> inkNames(ColorProfile printer) {
    Channels channels = printer.channels();
    return !printer.inkNames().isEmpty()
        ? printer.inkNames()
        : IntStream.range(0, channels.count())
            .mapToObj(
                ink ->
                    channels.family() == ColorFamily.INKS
                        ? "Ink " + (ink + 1)
                        : PROCESS_INKS.get(ink))
            .toList();
  }
}
