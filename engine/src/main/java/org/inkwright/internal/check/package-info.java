/** What input must keep to, for the engine's readers and the image readers alike. */
@NullMarked
package org.inkwright.internal.check;

import org.jspecify.annotations.NullMarked;
