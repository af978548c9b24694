/** Files that are small enough to hold in memory whole: inputs, and the cache's entries. */
@NullMarked
package org.inkwright.internal.files;

import org.jspecify.annotations.NullMarked;
