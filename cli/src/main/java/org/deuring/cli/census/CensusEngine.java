package org.deuring.cli.census;

import java.util.function.Function;
import org.deuring.cli.batch.Resources;
import org.deuring.cmtest.Census;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Where {@link CensusCommand} has its counting done. */
public interface CensusEngine {
  String CHECKPOINT = "--checkpoint";

  /** Adds {@link #CHECKPOINT}, and any options of its own. */
  void addOptions(CommandSpec spec);

  /** Checks the options, and returns the function that counts. */
  Function<SweepCells, Census> prepare(ParseResult options, Resources resources);
}
