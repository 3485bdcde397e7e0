/** How Sage, Magma, GP, Oscar and smalljac write curves and fields. Nothing here computes. */
package org.deuring.numberfield.internal.parse.dialect;
