/**
 * The solver that finds inks for a colour. It is written once, as a {@link
 * org.inkwright.internal.kernels.routine.Routine}, and every backend runs that. Start reading at
 * {@link org.inkwright.internal.kernels.solver.Solver}.
 */
@NullMarked
package org.inkwright.internal.kernels.solver;

import org.jspecify.annotations.NullMarked;
