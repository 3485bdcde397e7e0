/** Checks certificates of primes and of orders, with no code of the searches that find them. */
package org.deuring.cmmethod.internal.verify;
