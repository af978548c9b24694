/** JMH benchmarks. Every figure is reported beside a peer's from the same run. */
@NullMarked
package org.inkwright.bench;

import org.jspecify.annotations.NullMarked;
