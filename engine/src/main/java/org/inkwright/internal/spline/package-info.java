/** Compiles a costly printer model into a spline, whose cost is fixed. */
@NullMarked
package org.inkwright.internal.spline;

import org.jspecify.annotations.NullMarked;
