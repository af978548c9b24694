/** Self-contained pages with SVG plots and no scripts. All text is escaped on its way in. */
@NullMarked
package org.inkwright.cli.internal.html;

import org.jspecify.annotations.NullMarked;
