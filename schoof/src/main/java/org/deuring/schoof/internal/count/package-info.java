/** The limits of a count, its shortcuts, and the choice of its method. */
package org.deuring.schoof.internal.count;
