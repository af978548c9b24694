/**
 * Pipelines and their stages, as plain records that every backend reads. A record owns the arrays
 * that it is given: nobody writes to them afterwards.
 */
@NullMarked
package org.inkwright.internal.kernels.stage;

import org.jspecify.annotations.NullMarked;
