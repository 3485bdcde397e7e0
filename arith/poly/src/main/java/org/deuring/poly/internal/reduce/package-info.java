/** Remainders modulo a prepared polynomial. */
package org.deuring.poly.internal.reduce;
