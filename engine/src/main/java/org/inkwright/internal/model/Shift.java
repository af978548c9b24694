package org.inkwright.internal.model;

/**
 * A run of readings that belong to other patches than their own.
 *
 * @param first the row at which it starts
 * @param last the row at which it ends
 * @param offset how many rows further on each reading's true patch is; negative if it is earlier
 */
record Shift(int first, int last, int offset) {}
