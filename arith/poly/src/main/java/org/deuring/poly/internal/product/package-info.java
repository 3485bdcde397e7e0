/** Products of polynomials, from the schoolbook to the number-theoretic transform. */
package org.deuring.poly.internal.product;
