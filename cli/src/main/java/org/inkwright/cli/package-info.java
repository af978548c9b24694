/** The {@code inkwright} command: arguments in, tables and reports out. No colour logic. */
@NullMarked
package org.inkwright.cli;

import org.jspecify.annotations.NullMarked;
