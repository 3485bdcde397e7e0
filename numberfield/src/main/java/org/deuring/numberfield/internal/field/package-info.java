/** Algebra in a number field: minimal polynomials, square roots, gcds and factoring. */
package org.deuring.numberfield.internal.field;
