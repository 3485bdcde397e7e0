/** From the text in a row's cells to fields and curves, and back to show how it was read. */
package org.deuring.cli.cells;
