package org.deuring.cli.cells;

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
}
