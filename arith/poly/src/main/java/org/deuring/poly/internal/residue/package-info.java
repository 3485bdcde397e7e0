/** Polynomials over a long prime, held as residues modulo many short ones. */
package org.deuring.poly.internal.residue;
