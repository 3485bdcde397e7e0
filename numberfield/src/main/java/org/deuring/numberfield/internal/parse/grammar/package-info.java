/** The one grammar of all input: tokens, expressions, statements and their limits. */
package org.deuring.numberfield.internal.parse.grammar;
