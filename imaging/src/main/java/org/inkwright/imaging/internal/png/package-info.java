/** PNG files, through the JDK's codec, which leaves samples as they are. */
@NullMarked
package org.inkwright.imaging.internal.png;

import org.jspecify.annotations.NullMarked;
