package org.deuring.cli.command;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.deuring.cli.batch.Batch;
import org.deuring.cli.batch.Job;
import org.deuring.cli.batch.Resources;
import org.deuring.cli.batch.TimeLimit;
import org.deuring.cli.cells.Options;
import org.deuring.cli.input.Row;
import org.deuring.cli.input.RowSource;
import org.deuring.cli.input.layout.RowSources;
import org.deuring.cli.output.Format;
import org.deuring.cli.output.Outcome;
import org.deuring.cli.output.OutputFile;
import org.deuring.cli.output.Status;
import org.deuring.cli.output.Streams;
import org.deuring.cli.output.Table;
import org.deuring.montgomery.IntegerFactors;
import org.deuring.montgomery.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** A subcommand, with the options that all of them have. */
public abstract class Command implements Subcommand {
  protected static final String OUTPUT = "--output";
  private static final int MAX_THREADS = 4096;
  private static final int MAX_EFFORT = 1_000_000;

  private final Synopsis synopsis;

  protected Command(Synopsis synopsis) {
    this.synopsis = synopsis;
  }

  @Override
  public final String name() {
    return synopsis.name();
  }

  /** Adds the command's own options. */
  protected void addOptions(CommandSpec spec) {}

  /** Returns the keys that these options add to a table. */
  protected List<String> optionalKeys(ParseResult options) {
    return List.of();
  }

  /** Returns the file to read, or null if there is none. */
  protected @Nullable String inputFile(ParseResult options) {
    return null;
  }

  public final List<String> columns() {
    return synopsis.columns();
  }

  /** Checks the options, before any input is read. */
  public abstract Job job(ParseResult options, Resources resources, Streams streams);

  RowSource rows(ParseResult options, Streams streams) throws IOException {
    return RowSources.of(List.of(Row.of(Map.of())));
  }

  void addSharedOptions(CommandSpec spec) {
    spec.addOption(Options.flag("--json", "Write JSON Lines.").build());
    spec.addOption(Options.value("--format", "NAME", "text, json, csv or tsv (default: text)."));
    spec.addOption(
        Options.value(OUTPUT, "FILE", "Write to a file, which is replaced only at the end."));
    spec.addOption(Options.value("--time-limit", "SECONDS", "Give up on a row after this long."));
    spec.addOption(Options.value("--threads", "N", "Worker threads (default: all cores)."));
    spec.addOption(Options.value("--seed", "S", "The seed for random choices."));
    spec.addOption(Options.help());
  }

  @Override
  public final CommandSpec specification() {
    CommandSpec spec = CommandSpec.create().name(name());
    spec.usageMessage()
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .description(synopsis.purpose())
        .footer("%nExample: deuring " + synopsis.example());
    addOptions(spec);
    addSharedOptions(spec);
    return spec;
  }

  @Override
  public final Status execute(ParseResult options, Streams streams) {
    var unused = seed(options);
    String file = option(options, OUTPUT);
    PrintStream terminal = streams.showsProgress() ? streams.err() : null;
    try (Resources resources = new Resources(threads(options), timeLimit(options), terminal)) {
      return file == null || file.equals("-")
          ? runInto(streams.out(), options, resources, streams).status()
          : OutputFile.write(
              file,
              streams,
              inputFile(options) != null,
              resources::interrupt,
              out -> runInto(out, options, resources, streams));
    }
  }

  private Outcome runInto(
      OutputStream out, ParseResult options, Resources resources, Streams streams) {
    Format format = format(options);
    OutputStream formatted = out;
    if (format.isTable()) {
      List<String> keys = new ArrayList<>(List.of("label"));
      keys.addAll(synopsis.keys());
      keys.addAll(optionalKeys(options));
      keys.addAll(List.of("line", "error"));
      keys.addAll(synopsis.readingKeys());
      formatted = new Table(out, format, keys);
    }
    Streams redirected = new Streams(streams.in(), formatted, streams.err());
    Batch batch = new Batch(job(options, resources, redirected), resources, redirected);
    try (RowSource rows = rows(options, streams)) {
      return batch.run(rows);
    } catch (IOException e) {
      throw new InvalidInputException("cannot read " + inputFile(options) + ": " + e.getMessage());
    }
  }

  public static @Nullable TimeLimit timeLimit(ParseResult options) {
    String text = option(options, "--time-limit");
    if (text == null) {
      return null;
    }
    if (!text.matches("[0-9]{0,9}\\.?[0-9]{1,9}(?:[eE]-?[0-9])?")
        || Double.parseDouble(text) <= 0) {
      throw usageError(
          options, "--time-limit takes a positive number of seconds, not '" + text + "'");
    }
    return new TimeLimit(Double.parseDouble(text));
  }

  private static Format format(ParseResult options) {
    if (options.hasMatchedOption("--json")
        && !options.matchedOptionValue("--format", "json").equals("json")) {
      throw usageError(options, "give --json or --format, not both");
    }
    return options.hasMatchedOption("--json")
        ? Format.JSON
        : Format.valueOf(
            choice(options, "--format", List.of("text", "json", "csv", "tsv"))
                .toUpperCase(Locale.ROOT));
  }

  /** Tables are made from JSON too. */
  protected static boolean wantsJson(ParseResult options) {
    return format(options) != Format.TEXT;
  }

  public static @Nullable String option(ParseResult options, String name) {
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
  protected static String choice(ParseResult options, String name, List<String> choices) {
    String chosen = options.matchedOptionValue(name, choices.get(0));
    if (!choices.contains(chosen)) {
      throw usageError(options, name + " must be one of " + String.join(", ", choices));
    }
    return chosen;
  }

  public static long seed(ParseResult options) {
    return number(options, "--seed", 0, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  public static int effort(ParseResult options) {
    return (int) number(options, "--effort", IntegerFactors.DEFAULT_EFFORT, 0, MAX_EFFORT);
  }

  public static int threads(ParseResult options) {
    int cores = Runtime.getRuntime().availableProcessors();
    return (int) number(options, "--threads", cores, 1, MAX_THREADS);
  }

  public static long number(
      ParseResult options, String name, long fallback, long least, long greatest) {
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

  protected static ParameterException usageError(ParseResult options, String message) {
    return new ParameterException(options.commandSpec().commandLine(), message);
  }
}
