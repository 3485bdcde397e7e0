/** Torsion points, isogenies, and what walks along isogenies decide. */
package org.deuring.schoof.internal.isogeny;
