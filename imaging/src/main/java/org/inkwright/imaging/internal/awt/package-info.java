/** Moves rows between Java 2D's rasters and plain arrays. */
@NullMarked
package org.inkwright.imaging.internal.awt;

import org.jspecify.annotations.NullMarked;
