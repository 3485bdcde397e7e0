package org.deuring.cli.output;

/** How results are written. */
public enum Format {
  TEXT,
  JSON,
  CSV,
  TSV;

  public boolean isTable() {
    return this == CSV || this == TSV;
  }
}
