/** Carries metadata from a source to its result, less what describes the source's colour. */
@NullMarked
package org.inkwright.imaging.internal.notes;

import org.jspecify.annotations.NullMarked;
