/**
 * Runs of pixels that fit in L1, the ways in and out of them, and the loops that sweep them.
 *
 * <p>The loops here are plain Java. The vector backend overrides them with loops that give the same
 * bits, so that a kernel can change from one set to the other between any two blocks. For that
 * reason neither set fuses multiply-adds, which plain Java cannot afford without the instruction.
 */
@NullMarked
package org.inkwright.internal.kernels.block;

import org.jspecify.annotations.NullMarked;
