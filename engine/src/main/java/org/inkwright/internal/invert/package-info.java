/** From colours to inks: separation, gamut mapping, and the tables that hold the result. */
@NullMarked
package org.inkwright.internal.invert;

import org.jspecify.annotations.NullMarked;
