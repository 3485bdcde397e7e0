/** Algorithms that split composite integers. */
package org.deuring.montgomery.internal.factor;
