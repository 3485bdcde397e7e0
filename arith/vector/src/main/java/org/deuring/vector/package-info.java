/** Transforms and block sums on the Vector API, with one small prime in each lane. */
package org.deuring.vector;
