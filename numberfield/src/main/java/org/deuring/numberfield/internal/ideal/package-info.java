/** Fractional ideals as formulas in generators and primes, and their factorisation. */
package org.deuring.numberfield.internal.ideal;
