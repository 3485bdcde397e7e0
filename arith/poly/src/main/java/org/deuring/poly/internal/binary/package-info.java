/** F_2[x] with 64 coefficients to a word, the constant in the lowest bit. */
package org.deuring.poly.internal.binary;
