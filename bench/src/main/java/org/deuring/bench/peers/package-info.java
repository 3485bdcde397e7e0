/** Times the product beside PARI/GP and NTL, on the same seeded input. */
@NullMarked
package org.deuring.bench.peers;

import org.jspecify.annotations.NullMarked;
