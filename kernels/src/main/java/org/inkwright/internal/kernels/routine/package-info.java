/**
 * Lets an algorithm for one colour be written once and run by every backend.
 *
 * <p>The algorithm is ordinary Java over {@link org.inkwright.internal.kernels.routine.Value}s.
 * Running it computes nothing: it writes each operation into a {@link
 * org.inkwright.internal.kernels.routine.Script}, so Java's own loops over inks are unrolled and
 * its constants are folded. The resulting {@link org.inkwright.internal.kernels.routine.Routine} is
 * interpreted in double precision by the scalar backend, swept over planes by the vector backend,
 * and printed as C for OpenCL.
 */
@NullMarked
package org.inkwright.internal.kernels.routine;

import org.jspecify.annotations.NullMarked;
