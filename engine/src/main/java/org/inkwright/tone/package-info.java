/**
 * Measures how a press's tones drift, and corrects them. Start at {@link org.inkwright.tone.Wedge}.
 */
@NullMarked
package org.inkwright.tone;

import org.jspecify.annotations.NullMarked;
