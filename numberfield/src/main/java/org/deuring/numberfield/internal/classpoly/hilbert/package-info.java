/** Hilbert class polynomials and their roots: the way from Weber's invariants to j, and limits. */
package org.deuring.numberfield.internal.classpoly.hilbert;
