package org.deuring.cli.command;

import org.deuring.cli.output.Status;
import org.deuring.cli.output.Streams;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** What the first word of the command line names. */
public interface Subcommand {
  String name();

  CommandSpec specification();

  Status execute(ParseResult options, Streams streams);
}
