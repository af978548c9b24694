package org.inkwright.internal.icc;

/** A floating-point table holds something that ICC.1 does not define, and so must not be used. */
final class UnknownElementException extends Exception {
  private static final long serialVersionUID = 1;

  /** Takes what was found, worded to follow "the tag has". */
  UnknownElementException(String found) {
    super(found);
  }
}
