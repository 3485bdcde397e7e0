/** A curve's model, and its reductions at primes of degree one in word arithmetic. */
package org.deuring.cmtest.internal.reduction;
