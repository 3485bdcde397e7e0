/** The machine that the benchmark command runs on: processes, scratch files, failures and units. */
@NullMarked
package org.deuring.bench.host;

import org.jspecify.annotations.NullMarked;
