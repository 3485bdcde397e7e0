/** Orders of a number field, up to its ring of integers. */
package org.deuring.numberfield.internal.order;
