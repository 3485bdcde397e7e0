package org.deuring.cli;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.deuring.cli.input.Decoding;
import org.deuring.cli.input.RowSource;
import org.deuring.cli.input.RowSources;
import org.deuring.montgomery.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** A command that works on one row given by options, or on each row of a file. */
abstract class RowCommand extends Command {
  /** The work on all rows. */
  interface Job {
    Status run(RowSource rows) throws IOException;
  }

  /**
   * Returns the columns that a row may have. Each is an option too, and the first is also the
   * argument.
   */
  abstract List<String> columns();

  /** Checks the options, before any input is read. */
  abstract Job job(ParseResult options, Resources resources, Streams streams);

  @Override
  final void addSharedOptions(CommandSpec spec) {
    spec.addOption(
        Options.value("--input", "FILE", "Answer each row of a file; - is standard input."));
    spec.addOption(Options.value("--encoding", "NAME", "Its code page, if it is not Unicode."));
    super.addSharedOptions(spec);
  }

  /** Returns the file to read, or null for a single row. */
  @Nullable String inputFile(ParseResult options) {
    return option(options, "--input");
  }

  @Override
  final Status run(ParseResult options, Resources resources, Streams streams) {
    String file = inputFile(options);
    Map<String, String> given = givenCells(options);
    Job job = job(options, resources, streams);
    try (RowSource rows =
        file == null
            ? RowSources.single(given)
            : RowSources.open(
                file,
                streams.in(),
                new Decoding(option(options, "--encoding"), streams::complain),
                columns(),
                given)) {
      return job.run(rows);
    } catch (IOException e) {
      throw new InvalidInputException("cannot read " + file + ": " + e.getMessage());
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
        cells.put(column, value);
      }
    }
    return cells;
  }
}
