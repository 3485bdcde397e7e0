/** Small helpers that every module shares: cancellation, workers, memory, roots and logarithms. */
package org.deuring.montgomery.internal;
