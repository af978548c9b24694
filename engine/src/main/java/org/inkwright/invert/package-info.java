/** The choices that go into turning colours into inks: limits, black, and what to keep pure. */
@NullMarked
package org.inkwright.invert;

import org.jspecify.annotations.NullMarked;
