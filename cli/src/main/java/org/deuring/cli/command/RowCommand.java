package org.deuring.cli.command;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.deuring.cli.batch.TimeLimit;
import org.deuring.cli.cells.Options;
import org.deuring.cli.input.Columns;
import org.deuring.cli.input.Decoding;
import org.deuring.cli.input.Row;
import org.deuring.cli.input.RowSource;
import org.deuring.cli.input.layout.RowSources;
import org.deuring.cli.output.Streams;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** A command that works on one row given by options, or on each row of a file. */
public abstract class RowCommand extends Command {
  protected RowCommand(Synopsis synopsis) {
    super(synopsis);
  }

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
  final RowSource rows(ParseResult options, Streams streams) throws IOException {
    String file = inputFile(options);
    Map<String, String> given = givenCells(options);
    if (file == null) {
      return RowSources.of(List.of(Row.of(given)));
    }
    Decoding decoding = new Decoding(option(options, "--encoding"), streams::complain);
    TimeLimit limit = timeLimit(options);
    Columns columns = new Columns(columns(), given, limit == null ? null : limit::run);
    return RowSources.open(file, streams.in(), decoding, columns);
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

  /** Refuses these options, which name files for one curve, in a batch or with a shared file. */
  protected final void requireOwnFiles(ParseResult options, List<String> names) {
    for (String name : names) {
      if (option(options, name) != null && inputFile(options) != null) {
        throw usageError(options, name + " is for one curve, and does not go with --input");
      }
    }
    List<String> all = new ArrayList<>(List.of(OUTPUT));
    all.addAll(names);
    Set<File> files = new HashSet<>();
    for (String name : all) {
      String file = option(options, name);
      try {
        if (file != null && !files.add(new File(file).getCanonicalFile())) {
          throw usageError(options, name + " needs a file of its own, or it would replace another");
        }
      } catch (IOException e) {
        throw usageError(options, name + " names no file: " + e.getMessage());
      }
    }
  }
}
