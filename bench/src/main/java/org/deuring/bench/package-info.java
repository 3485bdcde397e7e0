/** JMH suites. Inputs are seeded, and each set-up checks a result before anything is timed. */
@NullMarked
package org.deuring.bench;

import org.jspecify.annotations.NullMarked;
