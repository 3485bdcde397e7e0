/** The ways in: from text to polynomials, fields, elements and the coefficients of curves. */
package org.deuring.numberfield.internal.parse;
