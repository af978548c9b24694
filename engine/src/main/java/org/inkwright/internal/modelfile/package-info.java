/** The model file: text, a keyword to a line. docs/formats.md describes it. */
@NullMarked
package org.inkwright.internal.modelfile;

import org.jspecify.annotations.NullMarked;
