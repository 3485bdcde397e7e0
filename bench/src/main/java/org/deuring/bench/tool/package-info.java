/** The {@code benchmark} command, which docs/benchmarks.md describes. */
@NullMarked
package org.deuring.bench.tool;

import org.jspecify.annotations.NullMarked;
