package org.deuring.cli.command;

import java.util.function.Function;
import org.deuring.cli.batch.Answer;
import org.deuring.cli.batch.Job;
import org.deuring.cli.batch.Resources;
import org.deuring.cli.input.Row;
import org.deuring.cli.output.Streams;
import picocli.CommandLine.ParseResult;

/** A command with one answer per row, so that rows can be answered in parallel. */
public abstract class AnsweringCommand extends RowCommand {
  protected AnsweringCommand(Synopsis synopsis) {
    super(synopsis);
  }

  /** Returns the function that answers rows. Many threads call it at once. */
  protected abstract Function<Row, Answer> solver(ParseResult options, Resources resources);

  @Override
  public final Job job(ParseResult options, Resources resources, Streams streams) {
    return new Job(
        solver(options, resources), wantsJson(options), inputFile(options) != null, false);
  }
}
