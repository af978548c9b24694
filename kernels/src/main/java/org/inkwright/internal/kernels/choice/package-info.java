/**
 * Finds which backends this JVM can run, and why others cannot; and chooses among them for auto.
 */
@NullMarked
package org.inkwright.internal.kernels.choice;

import org.jspecify.annotations.NullMarked;
