/** Traces of Frobenius over a range of norms: segments, lanes, threads and the tally. */
package org.deuring.cmtest.internal.sweep;
