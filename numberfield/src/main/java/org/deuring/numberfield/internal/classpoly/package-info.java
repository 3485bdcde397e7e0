/**
 * Hilbert class polynomials: reduced forms, Weber's invariants in ball arithmetic, and the way to
 * j.
 */
package org.deuring.numberfield.internal.classpoly;
