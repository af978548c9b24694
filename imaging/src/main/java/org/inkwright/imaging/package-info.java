/**
 * Converts image files, streams and Java 2D's images, separates spectral images, and draws charts.
 * Samples are read raw: only the transform changes colours.
 */
@NullMarked
package org.inkwright.imaging;

import org.jspecify.annotations.NullMarked;
