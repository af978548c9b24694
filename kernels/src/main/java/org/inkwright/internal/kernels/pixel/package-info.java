/** Where samples lie in memory and how they are coded. Only loads and stores know about this. */
@NullMarked
package org.inkwright.internal.kernels.pixel;

import org.jspecify.annotations.NullMarked;
