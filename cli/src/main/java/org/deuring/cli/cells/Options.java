package org.deuring.cli.cells;

import java.util.Locale;
import org.deuring.cli.input.Row;
import org.deuring.montgomery.InvalidInputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Short ways to declare options. Every value is text, since it may also come from a column. */
public final class Options {
  private Options() {}

  public static OptionSpec help() {
    return OptionSpec.builder("-h", "--help")
        .usageHelp(true)
        .description("Show this help.")
        .build();
  }

  public static OptionSpec.Builder flag(String name, String description) {
    return OptionSpec.builder(name).type(boolean.class).description(description);
  }

  /** A flag that stands for the cell {@code true} in a column. */
  public static OptionSpec columnFlag(String column, String description) {
    return flag("--" + column, description)
        .type(String.class)
        .arity("0")
        .preprocessor(
            (words, command, option, info) -> {
              words.push("true");
              return false;
            })
        .build();
  }

  /** Reads the column of a {@link #columnFlag}. */
  public static boolean isSet(Row row, String column) {
    return row.get(column) != null
        && row.parse(
            column,
            text ->
                switch (text.toLowerCase(Locale.ROOT)) {
                  case "true", "t", "yes", "1" -> true;
                  case "false", "f", "no", "0" -> false;
                  default -> throw new InvalidInputException("it must be true or false");
                });
  }

  public static OptionSpec value(String name, String label, String description) {
    return OptionSpec.builder(name)
        .type(String.class)
        .paramLabel(label)
        .description(description)
        .build();
  }

  /** Takes any number of words, so that a mistyped option among them can be named. */
  public static PositionalParamSpec argument(String label, String description) {
    return PositionalParamSpec.builder()
        .type(String[].class)
        .arity("0..*")
        .paramLabel("[" + label + "]")
        .hideParamSyntax(true)
        .description(description)
        .build();
  }

  /** Adds the argument, and the option that stands for it. */
  public static void addArgument(
      CommandSpec spec, String option, String label, String description) {
    spec.addPositional(argument(label, description));
    spec.addOption(value(option, label, "The same, as an option."));
  }

  public static OptionSpec effort(int digits) {
    return value(
        "--effort",
        "N",
        "Try N times as long to factor (default: 1, for any of " + digits + " digits).");
  }
}
