/** Spectra in few dimensions, and solving for the inks that match them. */
@NullMarked
package org.inkwright.internal.spectral;

import org.jspecify.annotations.NullMarked;
