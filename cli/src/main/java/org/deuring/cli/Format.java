package org.deuring.cli;

/** How results are written. */
enum Format {
  TEXT,
  JSON,
  CSV,
  TSV;

  boolean isTable() {
    return this == CSV || this == TSV;
  }
}
