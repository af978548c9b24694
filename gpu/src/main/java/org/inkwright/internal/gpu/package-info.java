/**
 * The OpenCL backend, through Aparapi. A pipeline is assembled into a {@code Program}, and one
 * kernel interprets any program, a pixel to a work item.
 *
 * <p>Aparapi translates the bytecode of the {@code ...Kernel} classes, which is why they are
 * plainer than the rest: no objects, no switch, no break, and flat arrays only.
 */
@NullMarked
package org.inkwright.internal.gpu;

import org.jspecify.annotations.NullMarked;
