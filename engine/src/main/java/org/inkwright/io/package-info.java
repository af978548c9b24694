/**
 * What every reader and writer shares: the error for bad input, and output that is never partial.
 */
@NullMarked
package org.inkwright.io;

import org.jspecify.annotations.NullMarked;
