package org.deuring.cli;

import java.util.function.Function;
import org.deuring.cli.input.Row;
import picocli.CommandLine.ParseResult;

/** A command with one answer per row, so that rows can be answered in parallel. */
abstract class AnsweringCommand extends RowCommand {
  /** Returns the function that answers rows. Many threads call it at once. */
  abstract Function<Row, Answer> solver(ParseResult options, Resources resources);

  @Override
  final Job job(ParseResult options, Resources resources, Streams streams) {
    ChunkPrinter printer =
        new ChunkPrinter(
            solver(options, resources), wantsJson(options), inputFile(options) != null);
    return new Batch(printer, resources, streams)::run;
  }
}
