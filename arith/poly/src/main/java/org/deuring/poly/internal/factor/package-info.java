/** Greatest common divisors, modular composition, square roots and factoring. */
package org.deuring.poly.internal.factor;
