/** Rows of named cells, and the lines and headers that they come from. */
package org.deuring.cli.input;
