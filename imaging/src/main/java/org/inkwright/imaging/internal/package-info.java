/** What the image codecs share. Rows travel as interleaved, little-endian samples, alpha last. */
@NullMarked
package org.inkwright.imaging.internal;

import org.jspecify.annotations.NullMarked;
