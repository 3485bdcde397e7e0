/** Atkin and Morain's search for a proof of primality, by curves with complex multiplication. */
package org.deuring.cmmethod.internal.prime;
