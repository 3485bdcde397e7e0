/** JMH suites of the innermost loops: words, limbs, lanes and transforms. */
@NullMarked
package org.deuring.bench.kernels;

import org.jspecify.annotations.NullMarked;
