/** What names, roots and expressions are worth in a number field or a finite field. */
package org.deuring.numberfield.internal.parse.value;
