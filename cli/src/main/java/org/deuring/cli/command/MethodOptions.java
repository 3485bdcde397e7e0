package org.deuring.cli.command;

import java.util.List;
import org.deuring.cli.cells.Options;
import org.deuring.cmtest.CmMethod;
import org.deuring.cmtest.RandomizedMethod;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The options of {@code cm} that choose a method and tune it. */
record MethodOptions(String name, CmMethod method) {
  private static final String AUTO = "auto";
  private static final CmMethod DEFAULT = CmMethod.auto();
  private static final String RANDOMIZED = "randomized";
  private static final List<String> NAMES =
      List.of(AUTO, "direct", RANDOMIZED, "frobenius-gcd", "galois");

  /** Tells whether it is the default test, with its proof. */
  boolean isDefault() {
    return method.equals(DEFAULT);
  }

  static void addOptions(CommandSpec spec) {
    spec.addOption(
        Options.value("--method", "NAME", String.join(", ", NAMES) + " (default: auto)."));
    spec.addOption(Options.flag("--probable", "For auto: stop before the proof of CM.").build());
    spec.addOption(Options.value("--samples", "N", "For randomized: how many primes vote."));
    spec.addOption(
        Options.value(
            "--error", "E", "For randomized: enough samples for this error (default: 1e-6)."));
    spec.addOption(
        Options.value("--bits", "B", "For randomized: norms go up to 2^B (default: 32)."));
    spec.addOption(
        Options.value(
            "--paper-interval",
            "C,H,EPSILON",
            "For randomized: the paper's bound on norms, as in 1,1,0.01."));
  }

  static MethodOptions read(ParseResult options) {
    String name = Command.choice(options, "--method", NAMES);
    requireMethod(options, name, AUTO, List.of("--probable"));
    requireMethod(
        options, name, RANDOMIZED, List.of("--samples", "--error", "--bits", "--paper-interval"));
    return new MethodOptions(
        name,
        switch (name) {
          case AUTO -> options.hasMatchedOption("--probable") ? CmMethod.probable() : DEFAULT;
          case "direct" -> CmMethod.direct();
          case RANDOMIZED -> randomized(options);
          case "frobenius-gcd" -> CmMethod.frobeniusGcd();
          default -> CmMethod.galois();
        });
  }

  private static void requireMethod(
      ParseResult options, String chosen, String needed, List<String> names) {
    for (String name : names) {
      if (options.hasMatchedOption(name) && !chosen.equals(needed)) {
        throw Command.usageError(options, name + " goes only with --method " + needed);
      }
    }
  }

  private static RandomizedMethod randomized(ParseResult options) {
    RandomizedMethod method = CmMethod.randomized().withSeed(Command.seed(options));
    if (either(options, "--samples", "--error")) {
      method =
          options.hasMatchedOption("--error")
              ? method.withError(reals(options, "--error", 1)[0])
              : method.withSamples(
                  (int) Command.number(options, "--samples", 0, 1, Integer.MAX_VALUE));
    }
    if (!either(options, "--bits", "--paper-interval")) {
      return method;
    }
    if (options.hasMatchedOption("--bits")) {
      return method.withNormBits((int) Command.number(options, "--bits", 0, 0, Integer.MAX_VALUE));
    }
    double[] constants = reals(options, "--paper-interval", 3);
    return method.withPaperInterval(constants[0], constants[1], constants[2]);
  }

  private static boolean either(ParseResult options, String first, String second) {
    if (options.hasMatchedOption(first) && options.hasMatchedOption(second)) {
      throw Command.usageError(options, "give " + first + " or " + second + ", not both");
    }
    return options.hasMatchedOption(first) || options.hasMatchedOption(second);
  }

  private static double[] reals(ParseResult options, String name, int count) {
    String text = options.matchedOptionValue(name, "");
    try {
      double[] values =
          List.of(text.split(",", -1)).stream().mapToDouble(Double::parseDouble).toArray();
      if (values.length == count) {
        return values;
      }
    } catch (NumberFormatException e) {
      // Reported below.
    }
    throw Command.usageError(
        options,
        name + " takes " + (count == 1 ? "a number" : count + " numbers") + ", not '" + text + "'");
  }
}
