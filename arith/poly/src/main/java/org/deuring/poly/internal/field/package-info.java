/** The kernels: one class for each representation of a finite field. */
package org.deuring.poly.internal.field;
