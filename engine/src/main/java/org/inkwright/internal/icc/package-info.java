/** ICC profiles, versions 2 and 4 (ICC.1): their bytes, and the stages that they stand for. */
@NullMarked
package org.inkwright.internal.icc;

import org.jspecify.annotations.NullMarked;
