/** Measured patches, and the CGATS, CSV and CxF files that hold them. */
@NullMarked
package org.inkwright.measure;

import org.jspecify.annotations.NullMarked;
