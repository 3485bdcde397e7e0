package org.deuring.cli.batch;

import java.util.function.Function;
import org.deuring.cli.input.Row;

/**
 * How rows are answered and printed.
 *
 * @param solver many threads call it at once
 * @param fromFile whether rows are told apart by their lines and labels
 */
public record Job(Function<Row, Answer> solver, boolean json, boolean fromFile) {
  RowPrinter printer() {
    return new RowPrinter(json, fromFile);
  }
}
