package org.inkwright.measure;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * ArgyllCMS's names for sets of inks, such as CMYKOG. A small letter is a light ink, and one after
 * a digit a further dilution: the 1k of CMYKcmk1k is light light black.
 */
final class InkLetters {
  private static final Pattern INK = Pattern.compile("[12]?[A-Za-z]");

  /** A field of one ink, with the set as its group. */
  static final Pattern FIELD = Pattern.compile("((?:[12]?[CMYKORGBVWcmyk]){2,15})_[12]?[A-Za-z]");

  private InkLetters() {}

  /** The field of each ink in a set, as in CMYKOG_O. */
  static List<String> fields(String set) {
    return INK.matcher(set).results().map(MatchResult::group).map(ink -> set + "_" + ink).toList();
  }
}
