/** Races of a simple and a fast algorithm around the size at which the product changes over. */
package org.deuring.bench.rivals;
