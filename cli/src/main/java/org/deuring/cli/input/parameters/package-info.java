/** Curves over finite fields as cryptographers publish them. */
package org.deuring.cli.input.parameters;
