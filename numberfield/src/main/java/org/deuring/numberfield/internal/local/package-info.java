/**
 * The primes above p, their valuations and their residue maps, by the OM algorithm of Ore, MacLane,
 * Okutsu and Montes. It needs no integral basis and no discriminant.
 */
package org.deuring.numberfield.internal.local;
