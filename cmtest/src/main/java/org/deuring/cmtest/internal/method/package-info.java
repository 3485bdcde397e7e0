/** The CM tests: the default one, and those of Charles's paper apart from the Galois method. */
package org.deuring.cmtest.internal.method;
