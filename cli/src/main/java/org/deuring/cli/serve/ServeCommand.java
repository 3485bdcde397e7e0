package org.deuring.cli.serve;

import java.io.IOException;
import java.util.List;
import org.deuring.cli.batch.Resources;
import org.deuring.cli.cells.Options;
import org.deuring.cli.command.Command;
import org.deuring.cli.command.Subcommand;
import org.deuring.cli.command.VectorApi;
import org.deuring.cli.input.Decoding;
import org.deuring.cli.input.Lines;
import org.deuring.cli.output.Status;
import org.deuring.cli.output.Streams;
import org.deuring.montgomery.InvalidInputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code deuring serve}. */
public final class ServeCommand implements Subcommand {
  private static final String NO_WAIT = "--no-wait";

  private final List<Command> commands;

  public ServeCommand(List<Command> commands) {
    this.commands = commands;
  }

  @Override
  public String name() {
    return "serve";
  }

  @Override
  public CommandSpec specification() {
    CommandSpec spec = CommandSpec.create().name(name());
    spec.usageMessage()
        .sortOptions(false)
        .description("Answer JSON-RPC 2.0 on standard input, one message a line, until it closes.")
        .footer(
            "%nExample: deuring serve <<< '{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"cm\",\"params\":{\"j\":0}}'");
    spec.addOption(Options.flag(NO_WAIT, "When the input closes, drop the open requests.").build());
    spec.addOption(Options.value("--time-limit", "SECONDS", "For requests that name none."));
    spec.addOption(
        Options.value("--threads", "N", "How many one request may use (default: all cores)."));
    spec.addOption(Options.help());
    return spec;
  }

  @Override
  public Status execute(ParseResult options, Streams streams) {
    int threads = Command.threads(options);
    VectorApi.load(); // The kernels are chosen once, and a later request may be large.
    try (Resources resources = new Resources(threads, null, null)) {
      Server server =
          new Server(
              new Methods(commands, resources, streams),
              resources,
              threads,
              Command.timeLimit(options),
              streams);
      server.serve(
          new Lines(streams.in(), new Decoding("UTF-8", streams::complain)),
          !options.hasMatchedOption(NO_WAIT));
      return Status.ANSWERED;
    } catch (IOException e) {
      throw new InvalidInputException("cannot open the input: " + e.getMessage());
    }
  }
}
