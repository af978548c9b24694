/**
 * JPEG files, through the JDK's codec. It is asked for rasters, because when asked for an image it
 * applies the embedded profile.
 */
@NullMarked
package org.inkwright.imaging.internal.jpeg;

import org.jspecify.annotations.NullMarked;
