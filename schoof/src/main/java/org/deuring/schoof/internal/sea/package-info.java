/**
 * Schoof's algorithm and SEA: tasks that find the trace modulo small primes, and their schedule.
 */
package org.deuring.schoof.internal.sea;
