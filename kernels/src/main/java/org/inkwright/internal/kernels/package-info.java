/** What a backend is: something that compiles a pipeline into a kernel over runs of pixels. */
@NullMarked
package org.inkwright.internal.kernels;

import org.jspecify.annotations.NullMarked;
