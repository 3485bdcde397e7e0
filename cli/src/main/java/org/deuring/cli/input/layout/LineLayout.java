package org.deuring.cli.input.layout;

import org.deuring.cli.input.Row;

/** A layout of records without a header, which is told from each line alone. */
interface LineLayout {
  /** Fills a row from a line without the space around it, or returns false if it is another's. */
  boolean fill(Row row, String line);
}
