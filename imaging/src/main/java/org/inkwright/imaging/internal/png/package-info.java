/**
 * PNG files, over the JDK's zlib. ImageIO's codec holds a whole image in memory, and deflates it on
 * one thread.
 */
@NullMarked
package org.inkwright.imaging.internal.png;

import org.jspecify.annotations.NullMarked;
