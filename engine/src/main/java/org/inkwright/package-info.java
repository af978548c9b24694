/**
 * Converts colours and pixels. Read {@link org.inkwright.ColorProfile}, {@link
 * org.inkwright.ColorTransform}, {@link org.inkwright.PixelFormat} and {@link
 * org.inkwright.PixelConverter}, in that order.
 *
 * <p>Packages with {@code internal} in their name may change in any release.
 */
@NullMarked
package org.inkwright;

import org.jspecify.annotations.NullMarked;
