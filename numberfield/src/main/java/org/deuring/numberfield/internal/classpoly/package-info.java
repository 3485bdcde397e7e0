/** Reduced forms, and Weber's class invariants and their polynomials in ball arithmetic. */
package org.deuring.numberfield.internal.classpoly;
