package org.deuring.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.deuring.cli.input.Row;
import org.deuring.montgomery.IntegerFactors;
import org.deuring.numberfield.FractionalIdeal;
import org.deuring.numberfield.FractionalIdeal.Factor;
import org.deuring.numberfield.NumberField;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code deuring ideal}. */
final class IdealCommand extends AnsweringCommand {
  private static final String GENERATORS = "generators";

  @Override
  String name() {
    return "ideal";
  }

  @Override
  List<String> tableKeys() {
    return List.of("ideals");
  }

  @Override
  void describe(CommandSpec spec) {
    spec.usageMessage()
        .description("Factor a fractional ideal into prime ideals.")
        .footer("%nExample: deuring ideal --field 'a^2+5' '[6, 2+2*a]'");
    spec.addPositional(Options.argument("GENERATORS", "One or a list of field elements."));
    spec.addOption(Options.value("--generators", "LIST", "The same, as an option."));
    Fields.addOption(spec);
    spec.addOption(
        Options.value("--effort", "N", "Try N times as long to factor a norm (default: 1)."));
  }

  @Override
  List<String> columns() {
    return List.of(GENERATORS, Fields.COLUMN);
  }

  @Override
  Function<Row, Answer> solver(ParseResult options, Resources resources) {
    int effort = (int) number(options, "--effort", IntegerFactors.DEFAULT_EFFORT, 0, 1_000_000);
    Fields fields = new Fields();
    return row -> {
      NumberField field = fields.readOrRationals(row);
      return new Factored(
          row.parse(
              GENERATORS, text -> FractionalIdeal.of(field.parseElements(text)).factor(effort)));
    };
  }

  private record Factored(List<Factor> factors) implements Answer {
    @Override
    public void writeFields(JsonGenerator json) throws IOException {
      json.writeArrayFieldStart("ideals");
      for (Factor factor : factors) {
        json.writeStartObject();
        DecomposeCommand.write(json, factor.prime());
        json.writeNumberField("exponent", factor.exponent());
        json.writeEndObject();
      }
      json.writeEndArray();
    }

    @Override
    public String describe() {
      StringJoiner lines = new StringJoiner("\n").setEmptyValue("The unit ideal.");
      for (Factor factor : factors) {
        lines.add(
            factor.prime() + "^" + factor.exponent() + DecomposeCommand.degrees(factor.prime()));
      }
      return lines.toString();
    }
  }
}
