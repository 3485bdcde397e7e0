/** Modular polynomials: computing, storing and reducing them. */
package org.deuring.schoof.internal.modular;
