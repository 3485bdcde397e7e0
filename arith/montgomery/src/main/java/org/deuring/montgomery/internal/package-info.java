/** Small helpers that every module shares: cancellation, workers and square roots. */
package org.deuring.montgomery.internal;
