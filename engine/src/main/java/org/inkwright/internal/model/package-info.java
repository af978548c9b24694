/**
 * Fits printer models. Each fit ends in pipeline stages, so one evaluator, one file format and one
 * set of kernels serve them all. Here device values are amounts of ink: 0 is paper, in RGB too.
 */
@NullMarked
package org.inkwright.internal.model;

import org.jspecify.annotations.NullMarked;
