/**
 * The reference backend: each formula once, plainly, in double precision. Every other backend is
 * tested against it, so it is never tuned and never slowed.
 */
@NullMarked
package org.inkwright.internal.kernels.scalar;

import org.jspecify.annotations.NullMarked;
