/**
 * The OpenCL backend. The {@code source} package writes a kernel for each pipeline; this one finds
 * the devices, and has Aparapi compile and run the kernels.
 */
@NullMarked
package org.inkwright.internal.gpu;

import org.jspecify.annotations.NullMarked;
