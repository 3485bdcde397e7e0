/** JMH suites for making and inspecting curves over finite fields. */
@NullMarked
package org.deuring.bench.curves;

import org.jspecify.annotations.NullMarked;
