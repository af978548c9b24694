/** TIFF directories, as TIFF files and the Exif blocks of other formats hold them. */
@NullMarked
package org.inkwright.imaging.internal.exif;

import org.jspecify.annotations.NullMarked;
