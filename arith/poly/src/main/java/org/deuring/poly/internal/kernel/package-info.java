/** What every representation of a finite field offers to the algorithms. */
package org.deuring.poly.internal.kernel;
