/** Other colour engines, as peers for the benchmarks and as oracles for the tests. */
@NullMarked
package org.inkwright.bench.peer;

import org.jspecify.annotations.NullMarked;
