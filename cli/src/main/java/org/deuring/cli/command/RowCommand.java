package org.deuring.cli.command;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.deuring.cli.batch.Batch;
import org.deuring.cli.batch.Resources;
import org.deuring.cli.cells.Options;
import org.deuring.cli.input.Decoding;
import org.deuring.cli.input.Row;
import org.deuring.cli.input.RowSource;
import org.deuring.cli.input.layout.RowSources;
import org.deuring.cli.output.Outcome;
import org.deuring.cli.output.Streams;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** A command that works on one row given by options, or on each row of a file. */
public abstract class RowCommand extends Command {
  protected RowCommand() {}

  /**
   * Returns the columns that a row may have. Each is an option too, and the first is also the
   * argument.
   */
  protected abstract List<String> columns();

  /** Checks the options, before any input is read. */
  protected abstract Batch batch(ParseResult options, Resources resources, Streams streams);

  @Override
  final void addSharedOptions(CommandSpec spec) {
    spec.addOption(
        Options.value("--input", "FILE", "Answer each row of a file; - is standard input."));
    spec.addOption(Options.value("--encoding", "NAME", "Its code page, if it is not Unicode."));
    super.addSharedOptions(spec);
  }

  @Override
  protected @Nullable String inputFile(ParseResult options) {
    return option(options, "--input");
  }

  @Override
  protected final Outcome run(ParseResult options, Resources resources, Streams streams)
      throws IOException {
    String file = inputFile(options);
    Map<String, String> given = givenCells(options);
    Batch batch = batch(options, resources, streams);
    try (RowSource rows =
        file == null
            ? RowSources.of(List.of(Row.of(given)))
            : RowSources.open(
                file,
                streams.in(),
                new Decoding(option(options, "--encoding"), streams::complain),
                columns(),
                given)) {
      return batch.run(rows);
    }
  }

  /** In a batch these fill the cells that a row leaves empty. */
  Map<String, String> givenCells(ParseResult options) {
    Map<String, String> cells = new HashMap<>();
    for (String column : columns()) {
      String value = option(options, "--" + column);
      String argument = column.equals(columns().get(0)) ? argument(options) : null;
      if (value != null && argument != null) {
        throw usageError(options, column + " is given twice");
      }
      value = value == null ? argument : value;
      if (value != null && !value.isBlank()) {
        cells.put(column, value.strip());
      }
    }
    return cells;
  }
}
