/** Colours as values, and the colorimetry that relates them. */
@NullMarked
package org.inkwright.color;

import org.jspecify.annotations.NullMarked;
