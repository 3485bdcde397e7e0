/** Modular arithmetic in SIMD lanes of doubles. */
package org.deuring.montgomery.internal.lanes;
