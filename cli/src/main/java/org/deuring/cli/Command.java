package org.deuring.cli;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** A subcommand, with the options that all of them have. */
abstract class Command {
  private static final int MAX_THREADS = 4096;

  abstract String name();

  /** Adds the description, an example, and the command's own options. */
  abstract void describe(CommandSpec spec);

  /** Returns the keys of its JSON objects that become the columns of a table. */
  abstract List<String> tableKeys();

  abstract Status run(ParseResult options, Resources resources, Streams streams);

  void addSharedOptions(CommandSpec spec) {
    spec.addOption(Options.flag("--json", "Write JSON Lines.").build());
    spec.addOption(Options.value("--format", "NAME", "text, json, csv or tsv (default: text)."));
    spec.addOption(
        Options.value("--output", "FILE", "Write to a file, which is replaced only at the end."));
    spec.addOption(Options.value("--threads", "N", "Worker threads (default: all cores)."));
    spec.addOption(Options.value("--seed", "S", "The seed for random choices."));
    spec.addOption(Options.help());
  }

  final CommandSpec specification() {
    CommandSpec spec = CommandSpec.create().name(name());
    spec.usageMessage().sortOptions(false).abbreviateSynopsis(true);
    describe(spec);
    addSharedOptions(spec);
    return spec;
  }

  final Status execute(ParseResult options, Streams streams) {
    var unused = seed(options);
    String file = option(options, "--output");
    return file == null || file.equals("-")
        ? runInto(streams.out(), options, streams)
        : OutputFile.write(file, streams, out -> runInto(out, options, streams));
  }

  private Status runInto(OutputStream out, ParseResult options, Streams streams) {
    Format format = format(options);
    OutputStream formatted = out;
    if (format.isTable()) {
      List<String> keys = new ArrayList<>(List.of("label"));
      keys.addAll(tableKeys());
      keys.addAll(List.of("line", "error"));
      formatted = new Table(out, format, keys);
    }
    try (Resources resources =
        new Resources(threads(options), streams.showsProgress() ? streams.err() : null)) {
      return run(options, resources, new Streams(streams.in(), formatted, streams.err()));
    }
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
  static boolean wantsJson(ParseResult options) {
    return format(options) != Format.TEXT;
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
