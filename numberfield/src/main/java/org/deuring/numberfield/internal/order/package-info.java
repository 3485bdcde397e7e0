/** Orders of a number field, and Round 2, which makes them maximal. */
package org.deuring.numberfield.internal.order;
