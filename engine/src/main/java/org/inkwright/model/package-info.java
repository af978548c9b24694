/**
 * Fits printer models to measurements, and compares them. Start at {@link
 * org.inkwright.model.PrinterModel}.
 */
@NullMarked
package org.inkwright.model;

import org.jspecify.annotations.NullMarked;
