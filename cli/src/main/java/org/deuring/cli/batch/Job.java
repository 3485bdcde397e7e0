package org.deuring.cli.batch;

import java.util.function.Function;
import org.deuring.cli.input.Row;

/**
 * How rows are answered and printed.
 *
 * @param solver many threads call it at once
 * @param fromFile whether rows are told apart by their lines and labels
 * @param streams whether a row writes to an {@link Outlet} as it goes, so that rows take turns
 */
public record Job(Function<Row, Answer> solver, boolean json, boolean fromFile, boolean streams) {
  RowPrinter printer() {
    return new RowPrinter(json, fromFile);
  }
}
