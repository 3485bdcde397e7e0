package org.deuring.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.deuring.cli.batch.Answer;
import org.deuring.cli.batch.Resources;
import org.deuring.cli.cells.Echo;
import org.deuring.cli.cells.Fields;
import org.deuring.cli.cells.GivenField;
import org.deuring.cli.cells.Options;
import org.deuring.cli.input.Row;
import org.deuring.numberfield.Integers;
import org.deuring.numberfield.PrimeIdeal;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code deuring decompose}. */
public final class DecomposeCommand extends AnsweringCommand {
  private static final String PRIME = "prime";

  public DecomposeCommand() {
    super(
        new Synopsis(
            "decompose",
            "List the prime ideals above a prime number.",
            "decompose --field 'a^3-a^2-2*a-8' 2",
            List.of(PRIME, Fields.COLUMN),
            List.of("ideals"),
            GivenField.READING_KEYS));
  }

  @Override
  protected void addOptions(CommandSpec spec) {
    Options.addArgument(spec, "--prime", "P", "The prime.");
    Fields.addOption(spec);
  }

  @Override
  protected Function<Row, Answer> solver(ParseResult options, Resources resources) {
    Fields fields = new Fields();
    return row -> {
      GivenField given = fields.readOrRationals(row);
      return new Decomposed(
          given, row.parse(PRIME, text -> given.field().primesAbove(Integers.parse(text))));
    };
  }

  static String degrees(PrimeIdeal ideal) {
    return "  with e = " + ideal.ramificationIndex() + ", f = " + ideal.residueDegree();
  }

  private record Decomposed(GivenField given, List<PrimeIdeal> ideals) implements Answer {
    @Override
    public void writeFields(JsonGenerator json) throws IOException {
      IdealList list = new IdealList(ideals.size());
      for (PrimeIdeal ideal : ideals) {
        list.add(ideal);
      }
      list.writeTo(json, "ideals");
      given.writeIfDerived(json);
    }

    @Override
    public String describe() {
      return ideals.stream().map(ideal -> ideal + degrees(ideal)).collect(Collectors.joining("\n"))
          + Echo.line(
              Echo.abridge(ideals.get(0).p().toString()) + " over " + Echo.of(given.field()));
    }
  }
}
