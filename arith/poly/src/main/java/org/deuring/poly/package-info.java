/** Finite fields and polynomials over them. */
package org.deuring.poly;
