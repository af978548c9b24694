/** Converts PNG, JPEG and TIFF files. Samples are read raw: only the transform changes colours. */
@NullMarked
package org.inkwright.imaging;

import org.jspecify.annotations.NullMarked;
