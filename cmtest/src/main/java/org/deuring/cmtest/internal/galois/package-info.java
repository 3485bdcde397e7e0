/** The solvability of the image of Galois modulo ℓ, and the CM test that rests on it. */
package org.deuring.cmtest.internal.galois;
