/** Reads images with a sample for each of many wavelengths. */
@NullMarked
package org.inkwright.imaging.internal.bands;

import org.jspecify.annotations.NullMarked;
