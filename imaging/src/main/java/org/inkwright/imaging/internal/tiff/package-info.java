/**
 * TIFF files, streamed in strips or tiles. The ImageIO readers hold a whole strip in memory, where
 * a gigabyte page is often one strip, and they guess at colours and limits of their own.
 */
@NullMarked
package org.inkwright.imaging.internal.tiff;

import org.jspecify.annotations.NullMarked;
