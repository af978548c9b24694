/**
 * Prints that match an original under any light. Start at {@link
 * org.inkwright.spectral.SpectralSeparator}.
 */
@NullMarked
package org.inkwright.spectral;

import org.jspecify.annotations.NullMarked;
