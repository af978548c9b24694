/** JPEG files. The JDK's codec does the coding, and this package the markers around it. */
@NullMarked
package org.inkwright.imaging.internal.jpeg;

import org.jspecify.annotations.NullMarked;
