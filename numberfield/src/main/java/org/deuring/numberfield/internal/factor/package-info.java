/** Factoring in Z[x]: Hensel lifting, and recombination by lattice reduction. */
package org.deuring.numberfield.internal.factor;
