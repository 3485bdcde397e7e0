package org.deuring.cli;

import java.util.List;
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

  abstract Status run(ParseResult options, Resources resources, Streams streams);

  void addSharedOptions(CommandSpec spec) {
    spec.addOption(Options.flag("--json", "Write JSON Lines.").build());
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
    try (Resources resources =
        new Resources(threads(options), streams.showsProgress() ? streams.err() : null)) {
      return run(options, resources, streams);
    }
  }

  static boolean wantsJson(ParseResult options) {
    return options.hasMatchedOption("--json");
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
