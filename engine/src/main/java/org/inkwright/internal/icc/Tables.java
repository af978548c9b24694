package org.inkwright.internal.icc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.inkwright.color.Channels;
import org.inkwright.internal.kernels.stage.Stage;
import org.jspecify.annotations.Nullable;

/**
 * A profile's tables in one direction, and their order of precedence. Intents go by the digit that
 * ends a tag's signature.
 */
final class Tables {
  /** The absolute intent, which only floating-point tables have. */
  static final int ABSOLUTE = 3;

  private static final int PERCEPTUAL = 0;
  private static final int COLORIMETRIC = 1;

  /** By intent, in rising order. */
  private final Map<Integer, List<Stage>> integer = new LinkedHashMap<>();

  private final Map<Integer, List<Stage>> floating = new LinkedHashMap<>();

  /** Why each floating-point table that is there cannot be used. */
  private final List<String> unusable = new ArrayList<>();

  private Tables() {}

  /** A2Bx and D2Bx. */
  static Tables forward(IccFile file) {
    return read(file, "A2B", "D2B", file.channels, file.connection);
  }

  /** B2Ax and B2Dx. */
  static Tables inverse(IccFile file) {
    return read(file, "B2A", "B2D", file.connection, file.channels);
  }

  static Tables none() {
    return new Tables();
  }

  private static Tables read(
      IccFile file, String integerPrefix, String floatPrefix, Channels input, Channels output) {
    Tables tables = new Tables();
    tables.readIntegers(file, integerPrefix, input, output);
    tables.readFloats(file, floatPrefix, input, output);
    for (String reason : tables.unusable) {
      file.warn(reason + "; it is passed over for the profile's other tables");
    }
    return tables;
  }

  private void readIntegers(IccFile file, String prefix, Channels input, Channels output) {
    Map<Long, List<Stage>> shared = new HashMap<>();
    for (int intent = 0; intent < ABSOLUTE; intent++) {
      String signature = prefix + intent;
      if (file.has(signature)) {
        Cursor tag = file.tag(signature);
        List<Stage> stages = shared.get(tag.place());
        stages = stages != null ? stages : LutTag.read(tag, input, output);
        shared.put(tag.place(), stages);
        integer.put(intent, stages);
      }
    }
  }

  private void readFloats(IccFile file, String prefix, Channels input, Channels output) {
    Map<Long, List<Stage>> shared = new HashMap<>();
    for (int intent = 0; intent <= ABSOLUTE; intent++) {
      String signature = prefix + intent;
      if (file.has(signature) && file.isIccMax()) {
        unusable.add("tag " + signature + " is a spectral table in iccMAX");
      } else if (file.has(signature)) {
        Cursor tag = file.tag(signature);
        try {
          List<Stage> stages = shared.get(tag.place());
          stages = stages != null ? stages : ElementsTag.read(tag, input, output);
          shared.put(tag.place(), stages);
          floating.put(intent, stages);
        } catch (UnknownElementException e) {
          unusable.add("tag " + signature + " has " + e.getMessage());
        }
      }
    }
  }

  boolean isEmpty() {
    return integer.isEmpty() && floating.isEmpty();
  }

  /** Whether an intent has a table of its own. */
  boolean has(int intent) {
    return integer.containsKey(intent) || floating.containsKey(intent);
  }

  /** What to add to the message that there is no table: nothing, unless one was passed over. */
  String excuse() {
    return unusable.isEmpty() ? "" : " (" + unusable.get(0) + ")";
  }

  /**
   * A table's stages.
   *
   * @param isAbsolute whether its Lab or XYZ is absolute, and not relative to the media
   */
  record Choice(List<Stage> stages, boolean isAbsolute) {}

  /**
   * ICC.1, 8.10, as Little CMS reads it: the intent's floating-point table, else its integer one,
   * else integer table 0, else the shaper. Failing those, any table will do.
   *
   * @return null for the shaper, or if there is nothing
   */
  @Nullable Choice choose(int intent, boolean hasShaper) {
    if (floating.containsKey(intent)) {
      return new Choice(floating.get(intent), intent == ABSOLUTE);
    }
    int relative = intent == ABSOLUTE ? COLORIMETRIC : intent;
    List<Stage> table = integer.getOrDefault(relative, integer.get(PERCEPTUAL));
    if (table != null || hasShaper || isEmpty()) {
      return table == null ? null : new Choice(table, false);
    }
    if (floating.isEmpty()) {
      return new Choice(integer.values().iterator().next(), false);
    }
    return choose(
        floating.containsKey(relative) ? relative : floating.keySet().iterator().next(), false);
  }

  /** The one table of a device link or an abstract profile, which has no shaper to fall back on. */
  List<Stage> ofLink() {
    boolean floats = floating.containsKey(PERCEPTUAL) || integer.isEmpty();
    return (floats ? floating : integer).values().iterator().next();
  }
}
