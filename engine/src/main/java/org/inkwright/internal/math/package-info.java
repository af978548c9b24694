/** Numerical methods that know nothing of colour. All linear algebra goes through EJML. */
@NullMarked
package org.inkwright.internal.math;

import org.jspecify.annotations.NullMarked;
