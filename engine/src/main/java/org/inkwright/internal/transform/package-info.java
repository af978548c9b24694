/**
 * Joins the two ends of a conversion into a pipeline, simplifies it, and bakes it into a table.
 * Between the ends, colours are XYZ relative to the medium's white.
 */
@NullMarked
package org.inkwright.internal.transform;

import org.jspecify.annotations.NullMarked;
