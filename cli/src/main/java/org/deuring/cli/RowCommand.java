package org.deuring.cli;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.deuring.cli.input.Row;
import org.deuring.cli.input.RowSource;
import org.deuring.cli.input.RowSources;
import org.deuring.montgomery.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** A command that answers one row given by options, or each row of a file. */
abstract class RowCommand {
  private static final int MAX_THREADS = 4096;

  abstract String name();

  /** Adds the description, an example, and the command's own options. */
  abstract void describe(CommandSpec spec);

  /**
   * Returns the columns that a row may have. Each is an option too, and the first is also the
   * argument.
   */
  abstract List<String> columns();

  /** Returns the function that answers rows. Many threads call it at once. */
  abstract Function<Row, Answer> solver(ParseResult options, Resources resources);

  final CommandSpec specification() {
    CommandSpec spec = CommandSpec.create().name(name());
    spec.usageMessage().sortOptions(false).abbreviateSynopsis(true);
    describe(spec);
    spec.addOption(
        Options.value("--input", "FILE", "Answer each row of a file; - is standard input."));
    spec.addOption(Options.flag("--json", "Write one JSON object per row.").build());
    spec.addOption(Options.value("--threads", "N", "Worker threads (default: all cores)."));
    spec.addOption(Options.value("--seed", "S", "The seed for random choices."));
    spec.addOption(Options.help());
    return spec;
  }

  /** Returns the file to read, or null for a single row. */
  @Nullable String inputFile(ParseResult options) {
    return option(options, "--input");
  }

  Status run(ParseResult options, Streams streams) {
    int threads = threads(options);
    var unused = seed(options);
    String file = inputFile(options);
    Map<String, String> given = givenCells(options);
    try (Resources resources =
        new Resources(threads, streams.showsProgress() ? streams.err() : null)) {
      ChunkPrinter printer =
          new ChunkPrinter(
              solver(options, resources), options.hasMatchedOption("--json"), file != null);
      try (RowSource rows =
          file == null
              ? RowSources.single(given)
              : RowSources.open(file, streams.in(), columns(), given)) {
        return new Batch(printer, resources, streams).run(rows);
      }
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

  static @Nullable String option(ParseResult options, String name) {
    return options.<@Nullable String>matchedOptionValue(name, null);
  }

  static @Nullable String argument(ParseResult options) {
    String[] words = options.matchedPositionalValue(0, new String[0]);
    for (String word : words) {
      if (word.startsWith("--")) {
        throw usageError(options, "unknown option " + word);
      }
    }
    if (words.length > 1) {
      throw usageError(options, "too many arguments: put quotes around text that has spaces");
    }
    return words.length == 0 ? null : words[0];
  }

  /** The first choice is the default. */
  static String choice(ParseResult options, String name, List<String> choices) {
    String chosen = options.matchedOptionValue(name, choices.get(0));
    if (!choices.contains(chosen)) {
      throw usageError(options, name + " must be one of " + String.join(", ", choices));
    }
    return chosen;
  }

  static long seed(ParseResult options) {
    return number(options, "--seed", 0, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  static int threads(ParseResult options) {
    int cores = Runtime.getRuntime().availableProcessors();
    return (int) number(options, "--threads", cores, 1, MAX_THREADS);
  }

  static long number(ParseResult options, String name, long fallback, long least, long greatest) {
    String text = option(options, name);
    if (text == null) {
      return fallback;
    }
    long value;
    try {
      value = Long.parseLong(text);
    } catch (NumberFormatException e) {
      throw usageError(options, name + " takes a whole number, not '" + text + "'");
    }
    if (value < least || value > greatest) {
      throw usageError(options, name + " must lie between " + least + " and " + greatest);
    }
    return value;
  }

  static ParameterException usageError(ParseResult options, String message) {
    return new ParameterException(options.commandSpec().commandLine(), message);
  }
}
