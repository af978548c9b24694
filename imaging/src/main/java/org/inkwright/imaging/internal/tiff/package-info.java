/**
 * TIFF files. TwelveMonkeys reads the directory, and decodes palette, 1-bit, JPEG and fax images.
 * The rest is read and written here, row by row: its codec turns Lab into RGB as it reads, knows no
 * inks but CMYK, and wants the whole image in memory to write it.
 */
@NullMarked
package org.inkwright.imaging.internal.tiff;

import org.jspecify.annotations.NullMarked;
