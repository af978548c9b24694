/**
 * Compiles the stages of ICC profiles into passes over a block, for either set of loops. Pixels of
 * 8 and 16 bits go from word to word in integers where they can; the rest go through planes of
 * floats.
 */
@NullMarked
package org.inkwright.internal.kernels.pass;

import org.jspecify.annotations.NullMarked;
