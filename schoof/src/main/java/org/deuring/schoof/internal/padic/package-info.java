/** Counting in small characteristic, by arithmetic in Z_q, the unramified ring above F_q. */
package org.deuring.schoof.internal.padic;
