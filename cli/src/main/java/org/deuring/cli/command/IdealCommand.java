package org.deuring.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.deuring.cli.batch.Answer;
import org.deuring.cli.batch.Resources;
import org.deuring.cli.cells.Echo;
import org.deuring.cli.cells.Fields;
import org.deuring.cli.cells.GivenField;
import org.deuring.cli.cells.Options;
import org.deuring.cli.input.Row;
import org.deuring.montgomery.IntegerFactors;
import org.deuring.numberfield.FractionalIdeal;
import org.deuring.numberfield.FractionalIdeal.Factor;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.NumberFieldElement;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code deuring ideal}. */
public final class IdealCommand extends AnsweringCommand {
  private static final String GENERATORS = "generators";

  public IdealCommand() {
    super(
        new Synopsis(
            "ideal",
            "Factor a fractional ideal into prime ideals.",
            "ideal --field 'a^2+5' '[6, 2+2*a]'",
            List.of(GENERATORS, Fields.COLUMN),
            List.of("ideals"),
            GivenField.READING_KEYS));
  }

  @Override
  protected void addOptions(CommandSpec spec) {
    Options.addArgument(spec, "--generators", "GENERATORS", "One or a list of field elements.");
    Fields.addOption(spec);
    spec.addOption(Options.effort(80));
  }

  @Override
  protected Function<Row, Answer> solver(ParseResult options, Resources resources) {
    int effort = effort(options);
    Fields fields = new Fields();
    return row -> {
      GivenField named = fields.read(row);
      GivenField given =
          named != null ? named : GivenField.implied(row.parse(GENERATORS, NumberField::impliedBy));
      List<NumberFieldElement> generators = row.parse(GENERATORS, given.field()::parseElements);
      try (Resources.Share share = resources.share()) {
        IntegerFactors factoring = VectorApi.factoring(effort, share);
        return new Factored(
            given,
            generators,
            row.parse(GENERATORS, text -> FractionalIdeal.of(generators).factor(factoring)));
      }
    };
  }

  private record Factored(
      GivenField given, List<NumberFieldElement> generators, List<Factor> factors)
      implements Answer {
    @Override
    public void writeFields(JsonGenerator json) throws IOException {
      IdealList list = new IdealList(factors.size());
      for (Factor factor : factors) {
        list.add(factor.prime(), factor.exponent());
      }
      list.writeTo(json, "ideals");
      given.writeIfDerived(json);
    }

    @Override
    public String describe() {
      StringJoiner lines = new StringJoiner("\n").setEmptyValue("The unit ideal.");
      for (Factor factor : factors) {
        lines.add(
            factor.prime() + "^" + factor.exponent() + DecomposeCommand.degrees(factor.prime()));
      }
      return lines + Echo.line(Echo.of(generators) + " over " + Echo.of(given.field()));
    }
  }
}
