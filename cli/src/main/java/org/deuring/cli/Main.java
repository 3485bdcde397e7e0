package org.deuring.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.deuring.cli.batch.Failure;
import org.deuring.cli.cells.Options;
import org.deuring.cli.census.CensusCommand;
import org.deuring.cli.census.LocalCensus;
import org.deuring.cli.census.TablesCommand;
import org.deuring.cli.census.TracesCommand;
import org.deuring.cli.command.ClasspolyCommand;
import org.deuring.cli.command.CmCommand;
import org.deuring.cli.command.Command;
import org.deuring.cli.command.ConductorCommand;
import org.deuring.cli.command.DecomposeCommand;
import org.deuring.cli.command.GaloisCommand;
import org.deuring.cli.command.IdealCommand;
import org.deuring.cli.command.Subcommand;
import org.deuring.cli.command.VerifyCommand;
import org.deuring.cli.curves.ConstructCommand;
import org.deuring.cli.curves.CountCommand;
import org.deuring.cli.curves.InspectCommand;
import org.deuring.cli.curves.PrimeCommand;
import org.deuring.cli.curves.SearchCommand;
import org.deuring.cli.isogeny.IsogeniesCommand;
import org.deuring.cli.isogeny.QCurveCommand;
import org.deuring.cli.isogeny.SingularModuliCommand;
import org.deuring.cli.isogeny.TorsionCommand;
import org.deuring.cli.output.Status;
import org.deuring.cli.output.Streams;
import org.deuring.cli.serve.ServeCommand;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The entry point. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    // Otherwise picocli looks for Groovy, and that search opens every jar.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.time.*,java.sql.*");
    System.exit(
        run(
            new Streams(
                new FileInputStream(FileDescriptor.in),
                new FileOutputStream(FileDescriptor.out),
                System.err),
            args));
  }

  static List<Subcommand> commands() {
    List<Command> served = served();
    List<Subcommand> all = new ArrayList<>(served);
    all.add(new ServeCommand(served));
    return all;
  }

  private static List<Command> served() {
    return List.of(
        new CmCommand(),
        new VerifyCommand(),
        new GaloisCommand(),
        new ConductorCommand(),
        new IsogeniesCommand(),
        new TorsionCommand(),
        new QCurveCommand(),
        new SingularModuliCommand(),
        new CountCommand(),
        new InspectCommand(),
        new ConstructCommand(),
        new SearchCommand(),
        new PrimeCommand(),
        new CensusCommand(new LocalCensus()),
        new TracesCommand(),
        new TablesCommand(),
        new DecomposeCommand(),
        new IdealCommand(),
        new ClasspolyCommand());
  }

  static int run(Streams streams, String... args) {
    return run(commands(), streams, args);
  }

  static int run(List<Subcommand> commands, Streams streams, String... args) {
    CommandLine line = commandLine(commands, args.length == 0 ? "" : args[0]);
    line.setOut(new PrintWriter(streams.out(), true, StandardCharsets.UTF_8));
    try {
      ParseResult parsed = line.parseArgs(args);
      if (CommandLine.printHelpIfRequested(parsed)) {
        return Status.ANSWERED.code;
      }
      ParseResult chosen = parsed.subcommand();
      if (chosen == null) {
        line.usage(streams.err());
        return Status.INVALID.code;
      }
      Subcommand command =
          commands.stream()
              .filter(c -> c.name().equals(chosen.commandSpec().name()))
              .findFirst()
              .orElseThrow();
      return command.execute(chosen, streams).code;
    } catch (ParameterException e) {
      streams.complain(e.getMessage());
      streams
          .err()
          .println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
      return Status.INVALID.code;
    } catch (Streams.OutputFailure e) {
      if (e.isReaderGone()) {
        return e.status().code;
      }
      streams.complain("cannot write the output: " + e.getMessage());
      return e.status().worse(Status.INVALID).code;
    } catch (RuntimeException | Error e) {
      Failure failure = Failure.of(e);
      streams.complain(failure.message());
      return failure.status().code;
    }
  }

  /** The model is built by hand, and only for the command in use, because that starts faster. */
  static CommandLine commandLine(List<Subcommand> commands, String first) {
    CommandSpec root = CommandSpec.create().name("deuring").version("deuring 0.1.0");
    root.usageMessage()
        .description("Decides, with a proof, whether an elliptic curve has complex multiplication.")
        .footer("%nExample: deuring cm --field 'a^2-a-1' '[1,-1,a,-2*a,a]'");
    root.addOption(Options.help());
    root.addOption(Options.flag("--version", "Show the version.").versionHelp(true).build());
    boolean named = false;
    for (Subcommand command : commands) {
      named |= command.name().equals(first);
    }
    for (Subcommand command : commands) {
      if (!named || command.name().equals(first)) {
        CommandSpec spec = command.specification();
        root.addSubcommand(command.name(), spec);
        // So that -23 or -x^3+... is an argument.
        spec.parser().unmatchedOptionsArePositionalParams(true);
      }
    }
    return new CommandLine(root).setExpandAtFiles(false);
  }
}
