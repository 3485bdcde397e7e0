/** Large integers: the products, gcds and valuations that the JDK lacks or does slowly. */
package org.deuring.numberfield.internal;
