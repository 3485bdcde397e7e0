package org.deuring.cli.curves;

import java.util.List;
import org.deuring.cli.command.AnsweringCommand;
import org.deuring.cli.command.Synopsis;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** A command whose answers have an order, which {@link Certifier} can certify. */
abstract class CertifyingCommand extends AnsweringCommand {
  CertifyingCommand(Synopsis synopsis) {
    super(synopsis);
  }

  abstract void addOwnOptions(CommandSpec spec);

  @Override
  protected final void addOptions(CommandSpec spec) {
    addOwnOptions(spec);
    Certifier.addOptions(spec);
  }

  @Override
  protected final List<String> optionalKeys(ParseResult options) {
    return Certifier.keys(options);
  }
}
