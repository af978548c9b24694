/** Netpbm's raw formats, which follow one another in a pipe with nothing between. */
@NullMarked
package org.inkwright.imaging.internal.pnm;

import org.jspecify.annotations.NullMarked;
