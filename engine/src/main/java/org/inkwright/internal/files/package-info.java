/** Reading the files that are small enough to hold in memory whole. */
@NullMarked
package org.inkwright.internal.files;

import org.jspecify.annotations.NullMarked;
